package org.purelog.frontend.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.purelog.frontend.parse.Parsing.all;
import static org.purelog.frontend.parse.Parsing.first;
import static org.purelog.frontend.parse.Parsing.parse;

import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.trees.LiteralExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.TemplateLiteralPortionTree;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralsTest {
  @ParameterizedTest
  @CsvSource({
    "0x1F,31",
    "0o17,15",
    "0B11,3",
    "017,15",
    "089,89",
    "1_000.5e1,10005",
    ".5,0.5",
    "5.,5",
    "0,0"
  })
  void numbers(String text, double value) {
    assertEquals(value, Literals.number(token(text)));
  }

  @Test
  void bigInts() {
    assertEquals(BigInteger.ONE.shiftLeft(64), Literals.bigInt(token("0x1_0000_0000_0000_0000n")));
  }

  @Test
  void stringEscapes() {
    assertEquals(
        "\n\013A😀\0 08qé.",
        Literals.string(token("'\\n\\v\\x41\\u{1F600}\\0\\400\\8\\q\\u00e9\\\r\n.'")));
  }

  @Test
  void templatesNormaliseLineEndsAndMayHaveNoValue() {
    List<TemplateLiteralPortionTree> parts =
        all(parse("t`a\r\n\\t${0}\\u{110000}${0}\\01`").tree(), TemplateLiteralPortionTree.class);
    assertEquals("a\n\\t", Literals.raw(parts.get(0)));
    assertEquals(Arrays.asList("a\n\t", null, null), parts.stream().map(Literals::cooked).toList());
  }

  @Test
  void regularExpressions() {
    assertEquals("[/]\\/", Literals.pattern(token("/[/]\\//gv")));
    assertEquals("gv", Literals.flags(token("/[/]\\//gv")));
  }

  private static Token token(String text) {
    return first(parse(text), LiteralExpressionTree.class).literalToken;
  }
}
