package org.purelog.frontend.lower;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.source.InputException;

/** Programs that the grammar admits and the language does not. A caret marks the fault. */
class EarlyErrorsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a; var ^a;",
        "let ^undefined;",
        "{ var a; } let ^a;",
        "function f(a) { let ^a; }",
        "(a, ^a) => 1",
        "try {} catch (e) { let ^e; }",
        "'use strict'; { function f() {} ^function f() {} }",
        "while (1) { (function () { ^break; }); }",
        "a: { ^continue a; }",
        "a: ^a: ;",
        "^1++",
        "^a?.b++",
        "({ ^a = 1 })",
        "({ __proto__: a, ^__proto__: b })",
        "'use strict'; ^with (a) {}",
        "'use strict'; ^eval = 1",
        "'use strict'; delete ^a",
        "'use strict'; ^010",
        "function f(a = 1) ^{ 'use strict' }",
        "while (1) ^function f() {}",
        "function f() { ^super.a }",
        "class A { constructor() { ^super() } }",
        "class A { m() { ^this.#a } }",
        "class A { #a; ^#a() {} }",
        "class A { a = ^arguments }",
        "class A { constructor() {} ^constructor() {} }",
        "function* g(a = ^yield) {}",
        "^new.target",
        "^return"
      })
  void isRefusedWithItsPosition(String marked) {
    InputException error =
        assertThrows(InputException.class, () -> Sources.script(marked.replace("^", "")));
    String expected = "a.js:1:" + (marked.indexOf('^') + 1) + ": syntax error: ";
    assertTrue(String.valueOf(error.getMessage()).startsWith(expected), error.getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(a, a) {}",
        "{ function f() {} function f() {} }",
        "let f; { function f() {} } (() => {})",
        "try {} catch (e) { var e; } (() => {})",
        "if (a) function f() {} else b: ; c: function g() {}",
        "function f() { let arguments; }",
        "for (var a = () => {} in b) ;",
        "class A { get #a() {} set #a(b) {} }"
      })
  void laxerTwinIsAccepted(String text) {
    Lowered lowered = Sources.script(text);
    WellFormed.check(lowered);
    assertFalse(lowered.functions().isEmpty());
  }
}
