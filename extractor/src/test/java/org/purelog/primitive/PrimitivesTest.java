package org.purelog.primitive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.js0.BinaryOperator;
import org.purelog.js0.Constant;
import org.purelog.source.LimitException;

class PrimitivesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ADD; 0.1; 0.2; 0.30000000000000004
          ADD; 1e21; ''; '1e+21'
          ADD; null; true; 1
          ADD; 1n; 1; TypeError
          ADD; symbol; ''; TypeError
          SUBTRACT; '0x1F'; '.5e1'; 26
          SUBTRACT; '1d'; 0; NaN
          SUBTRACT; '-0x1'; 0; NaN
          REMAINDER; -4; 2; -0
          POWER; 1; Infinity; NaN
          POWER; 2n; -1n; RangeError
          POWER; 2n; 99999999999n; RangeError
          DIVIDE; -7n; 2n; -3n
          SHIFT_RIGHT; -5n; 99999999999n; -1n
          SHIFT_RIGHT_UNSIGNED; -1; 32; 4294967295
          BITWISE_OR; 1e21; 0; -559939584
          EQUAL; '1'; 1n; true
          EQUAL; null; 0; false
          EQUAL; Infinity; 'Infinity'; true
          LESS; '10'; '9'; true
          LESS; 1n; 1.5; true
          LESS_OR_EQUAL; undefined; 0; false
          STRICT_EQUAL; 0; -0; true
          STRICT_EQUAL; NaN; NaN; false
          """)
  void operatorFollowsTheStandard(
      BinaryOperator operator, String left, String right, String result) {
    assertGives(result, () -> Operators.binary(operator, parse(left), parse(right)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          Math.round; undefined -0.5; -0
          Math.round; undefined 0.49999999999999994; 0
          Math.min; undefined 0 -0; -0
          Math.hypot; undefined 3 4; 5
          parseFloat; undefined '1.5e+x'; 1.5
          parseInt; undefined '0x1g'; 1
          BigInt.asIntN; undefined 8 255n; -1n
          String.prototype.slice; 'hello' -3 -1; 'll'
          String.prototype.endsWith; 'hello' 'ell' 4; true
          String.prototype.padStart; '7' 3 '0'; '007'
          String.prototype.trim; null; TypeError
          Number.prototype.toFixed; 1.005 2; '1.00'
          Number.prototype.toString; 255.5 16; 'ff.8'
          Number.prototype.toString; 1 99; RangeError
          BigInt.prototype.toString; 255n 2; '11111111'
          Date.parse; undefined '1970-01-02T00:00:00'; 86400000
          Date.prototype.getDay; 0; 4
          decodeURIComponent; undefined '%'; URIError
          JSON.quote; undefined 'a"'; '"a\\""'
          Bytes.encode; undefined 'Uint16' 16706; 'BA'
          Bytes.decode; undefined 'Int8' 'ÿ'; -1
          atob; undefined 'YWI'; 'ab'
          RegExp.groupName; undefined '(a)(?<b>c)' '' 2; 'b'
          RegExp.groupCount; undefined '(' ''; SyntaxError
          RegExp.match; undefined 'b' 'y' 'ab' 0; null
          """)
  void leafFollowsTheStandard(String name, String inputs, String result) {
    assertGives(result, () -> Leaves.compute(name, parseAll(inputs)));
  }

  @Test
  void matchGivesTheOffsetsOfEveryGroup() {
    Constant match =
        Leaves.compute("RegExp.match", parseAll("undefined '(x)?B(c+)' 'giu' 'bcabcc' 1"));
    List<Integer> expected = List.of(3, 6, -1, -1, 4, 6);
    for (int index = 0; index < expected.size(); index++) {
      assertEquals(
          new Constant.Num(expected.get(index)),
          Leaves.compute("RegExp.offset", List.of(match, match, new Constant.Num(index))));
    }
  }

  @Test
  void foldLeavesOutWhatIsLargeOrDiffersBetweenHosts() {
    assertEquals(parse("2"), Leaves.fold("Math.floor", parseAll("undefined 2.5")));
    assertNull(Leaves.fold("Math.sin", parseAll("undefined 1")));
    assertNull(Leaves.fold("String.prototype.trim", List.of(new Constant.Str("x".repeat(999)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"eval", "Function", "String.constructor", "Math.random", "Intl.Foo"})
  void whatIsNoLeafStopsTheRunByName(String name) {
    LimitException stop =
        assertThrows(LimitException.class, () -> Leaves.compute(name, parseAll("undefined '1'")));
    assertTrue(String.valueOf(stop.getMessage()).contains(name));
  }

  private static void assertGives(String expected, Supplier<Constant> action) {
    if (expected.endsWith("Error")) {
      assertEquals(expected, assertThrows(PrimitiveError.class, action::get).type());
    } else {
      assertEquals(parse(expected), action.get());
    }
  }

  private static List<Constant> parseAll(String texts) {
    return Arrays.stream(texts.split(" ")).map(PrimitivesTest::parse).toList();
  }

  private static Constant parse(String text) {
    if (text.startsWith("'")) {
      return new Constant.Str(text.substring(1, text.length() - 1));
    }
    return switch (text) {
      case "undefined" -> Constant.Keyword.UNDEFINED;
      case "null" -> Constant.Keyword.NULL;
      case "true", "false" -> Constant.of(Boolean.parseBoolean(text));
      case "symbol" -> new Constant.WellKnown("iterator");
      default ->
          text.endsWith("n")
              ? new Constant.Big(new BigInteger(text.substring(0, text.length() - 1)))
              : new Constant.Num(Double.parseDouble(text));
    };
  }
}
