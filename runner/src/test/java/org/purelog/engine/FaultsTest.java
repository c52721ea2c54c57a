package org.purelog.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.source.InputException;

class FaultsTest {
  private static final String DECLARATIONS =
      ".type A <: number .type B <: number .type U = A | B .decl a(x: A) .decl b(x: B)"
          + " .decl u(x: U) .decl n(x: number) .decl s(x: symbol) n(1). s(\"x\").\n";

  private static String fault(String text) {
    return assertThrows(
            InputException.class,
            () -> Programs.run(Engines.select("embedded"), DECLARATIONS + text, "a"))
        .getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a(1) a(2). => 6: expected ':-' or '.', but found 'a'
          a(x) :- a(x) => 13: expected ',' or '.', but found the end
          a(count) :- a(count). => 3: count is a reserved word
          .decl c(input: A) => 9: expected the name of a column, but found the reserved word
          .dcl c() => 1: unknown directive .dcl
          s("abc). => 3: this string is never closed
          s("\\d"). => 4: unknown escape
          /* a => 1: this comment is never closed
          a(“1”). => 3: unexpected character U+201C
          a(sin(1)). => 3: sin is no function
          a(strlen("a", "b")). => 3: strlen does not take 2 arguments
          .include "nowhere.dl" => 10: cannot find the included file
          .decl a(x: A) => 7: a is already declared at main.dl:1:59
          .decl c(x: A, x: A) => 15: c already has a column x
          .decl c(x: Number) => 12: undefined type Number; did you mean number?
          .type C = D .type D <: C => 24: type C is defined by itself
          .type C = A | symbol => 15: the members of union C differ
          .type C <: U => 7: union U cannot have a subtype
          .output missing => 9: undeclared relation missing
          a(1, 2). => 1: wrong number of arguments (2) for a(x: A)
          a(_) :- n(1). => 3: _ can only be an argument
          a(x) :- !b(x). => 3: variable x is ungrounded
          a(1) :- n(x), x < y. => 19: variable y is ungrounded
          n(x) :- n(x + 1). => 3: variable x is ungrounded
          n(y) :- 1 = count : s(y). => 3: variable y is ungrounded: it has a value only inside
          n(m) :- a(k), m = sum x * k : b(x). => 27: variable k is ungrounded
          n(m) :- m = count : { a(_) ; b(_) }. => 13: an aggregate cannot hold a disjunction
          a(x) :- b(x). => 1: type error: variable x has type B, but column x of a has type A
          a(x) :- u(x). => 1: type error: variable x has type U
          a(x) :- n(x). => 1: type error: variable x has type number
          n(x) :- a(x), b(x). => 15: type error: variable x has type A
          n(x) :- a(x), b(y), x < y. => 23: type error: variable x has type A, but variable y
          n(x + 1) :- u(x). => 5: type error: variable x has type U, but an operator takes no union
          n(x) :- n(x), u(x + 1). => 19: type error: the result of + has type U
          a(1) :- n(k), j = k + 1, 1 = count : { n(x), b(x), x < j }. => 30: an aggregate over a join
          a("1"). => 3: type error: "1" has type symbol
          a(1) :- s(x), !b(x). => 16: type error: variable x has type symbol
          n(1 + 0.5). => 5: type error
          n(m) :- m = min x : s(x). => 13: type error: variable x has type symbol, but min takes
          n(2147483648). => 3: 2147483648 does not fit the 32 bits of number
          a(to_number(x)) :- s(x). => 3: to_number cannot read "x"
          a(1) :- !a(2). => 10: the rules cannot be stratified: a is negated within the cycle a -> a
          b(1) :- a(1). a(1) :- 1 = count : b(_). => 35: the rules cannot be stratified: b is aggregated within the cycle a -> b -> a
          """)
  void faultHasItsPositionAndCause(String text, String expected) {
    String message = fault(text);
    assertTrue(message.startsWith("main.dl:2:" + expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          .type P = [x: number] => records
          a(1) :- x = nil. => records
          .type T = Leaf {} | Node {x: T} => algebraic data types
          .comp C { .decl a() } => components
          a(x) :- c.r(x). => qualified names
          .functor f(x: number): number => user-defined functors
          a(@f(1)). => user-defined functors
          .decl e(x: A, y: A) eqrel => the qualifier eqrel
          .decl e(x: A, y: A) choice-domain (x, y) => the qualifier choice-domain
          a(x) <= a(y) :- x < y. => subsumption
          .pragma "legacy" => .pragma
          .limitsize a(n=1) => .limitsize
          .input a(filename="x") => parameters of .input
          a(autoinc()). => autoinc
          a(1.2.3.4). => IP addresses
          @[note] a(1). => annotations
          n(m) :- n(k), m = count : { b(x), u(x), x < k }. => an aggregate over a join
          a(ord("x")). => ord of a symbol
          a(as(x, A)) :- s(x). => a cast between symbol and number
          .decl f(x: A) inline f(x) :- x > 0. => an inline relation with an ungrounded variable
          n(w) :- 1 = count : { 1 = min x : { n(x), a(w) } }. => a variable that only a nested
          a(1) :- s(x), match("(?i)X", x). => this pattern
          a(1) :- s(x), match("[x", x). => this pattern
          """)
  void whatOnlySouffleHasIsRefusedByName(String text, String feature) {
    String message = fault(text);
    assertTrue(message.startsWith("main.dl:2:"), message);
    assertTrue(message.contains("does not take " + feature), message);
    assertTrue(message.endsWith("this needs Soufflé"), message);
  }

  @Test
  void limitsAreStated() {
    assertTrue(fault("a(" + "(".repeat(100_000)).endsWith("deeper than the limit of 200"));
    assertTrue(fault("a(1" + "+1".repeat(100_000) + ").").endsWith("limit of 10000 tokens"));
    assertTrue(fault("a(1) :- n(1)" + ", (n(1); n(2))".repeat(40) + ".").contains("limit of 4096"));
    assertTrue(fault(".include \"main.dl\"").contains("too many includes"));
  }

  @Test
  void longExpressionWithinTheLimitIsEvaluated() {
    String program = ".decl a(x: number) a(1" + "+1".repeat(999) + ").";
    assertEquals(
        "1000", Programs.show(Programs.run(Engines.select("embedded"), program, "a").get("a")));
  }
}
