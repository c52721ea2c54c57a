package org.purelog.frontend.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.js0.Code;
import org.purelog.js0.Constant;
import org.purelog.js0.Instruction;
import org.purelog.js0.Intrinsic;
import org.purelog.js0.Operand;
import org.purelog.js0.Variable;
import org.purelog.source.InputException;
import org.purelog.source.Position;

/** What the machines and the rules rely on in lowered code. */
class ShapeTest {
  private static boolean uses(Code code, Intrinsic intrinsic) {
    return Sources.all(code, Instruction.Primitive.class).stream()
        .anyMatch(primitive -> primitive.intrinsic() == intrinsic);
  }

  private static List<String> describe(String text) {
    return Sources.script(text).functions().stream()
        .map(Code::header)
        .map(header -> header.name() + "@" + header.start().line() + ":" + header.start().column())
        .toList();
  }

  @Test
  void listsWrittenFunctionsInSourceOrderWithInferredNames() {
    String text =
        """
        var a = () => {}; o.b = function () {};
        function c() { try {} finally { (async function d() {}); } }
        class E { f = () => 1; static async *g() {} get [h]() {} constructor() {} }
        class NoConstructor { static { } }
        """;
    assertEquals(
        List.of("a@1:9", "b@1:25", "c@2:1", "d@2:34", "f@3:15", "g@3:24", "[h]@3:45", "E@3:58"),
        describe(text));
  }

  @Test
  void uncapturedLocalsNeedNoScope() {
    Code code = Sources.function("function f(a) { var b = a; { let c = b; return () => 1 + 2; } }");
    assertEquals(List.of(), Sources.all(code, Instruction.NewScope.class));
    assertEquals(Operand.NONE, Sources.all(code, Instruction.NewClosure.class).getFirst().scope());
  }

  @Test
  void onlyAssignmentsAndVarInitialisersAreWrites() {
    Code code =
        Sources.function(
            "function f(p) { var v = 1; let l = 1; const c = 1; l = 2; return () => [p, v, l, c];"
                + " }");
    assertEquals(
        List.of("p first", "v write", "l first", "c first", "l write"),
        Sources.all(code, Instruction.Store.class).stream()
            .map(store -> store.variable() + (store.initialises() ? " first" : " write"))
            .toList());
  }

  @Test
  void capturedVariableIsLoadedOnlyIfAnotherFunctionAssignsIt() {
    Code code =
        Sources.function("function f() { var a = 1, b = 1; g(() => b = a); return [a, b]; }");
    assertEquals(
        List.of("b"),
        Sources.all(code, Instruction.Load.class).stream()
            .map(load -> load.variable().name())
            .toList());
  }

  @Test
  void topLevelVariablesAreStaticInModulesAndGlobalInScripts() {
    String text = "var a = 1; let b = 2;";
    Lowered script = Sources.script(text);
    assertEquals(Set.of("a"), script.ownGlobals());
    assertEquals(1, Sources.all(script.body(), Instruction.Store.class).size());
    Lowered module = Sources.lower(text, Unit.Kind.COMMONJS);
    assertEquals(
        List.of(Operand.NONE, Operand.NONE),
        Sources.all(module.body(), Instruction.Store.class).stream()
            .map(Instruction.Store::scope)
            .toList());
  }

  @Test
  void methodCallReadsFromItsReceiverAndStartsAtTheExpression() {
    Code code = Sources.function("function f(o) {\n  return o\n    .m(1);\n}");
    Instruction.Get get = Sources.all(code, Instruction.Get.class).getFirst();
    Code.Line line =
        code.lines().stream()
            .filter(candidate -> candidate.instruction() instanceof Instruction.Call)
            .findFirst()
            .orElseThrow();
    Instruction.Call call = (Instruction.Call) line.instruction();
    assertEquals(get.object(), call.receiver());
    assertEquals(get.target(), call.callee());
    assertEquals(new Position("a.js", 2, 10), line.position());
  }

  @Test
  void copyLoopUsesOneKeyRegister() {
    Code code = Sources.function("function f(a, b) { for (var k = 0; ; ) a[k] = b[k], k++; }");
    assertEquals(
        Sources.all(code, Instruction.Get.class).getFirst().key(),
        Sources.all(code, Instruction.Put.class).getFirst().key());
  }

  @Test
  void conditionsBranchWithoutTemporaries() {
    Code code = Sources.function("function f(a, b, c) { if (!(a && b) || (c ? a : b)) return 1; }");
    assertEquals(List.of(), Sources.all(code, Instruction.Move.class));
    assertEquals(List.of(), Sources.all(code, Instruction.Unary.class));
  }

  @Test
  void literalsAreMadeWithTheirValues() {
    Code code =
        Sources.function("function f(x) { return { __proto__: null, a: [1, , x], m() {} }; }");
    assertEquals(
        List.of("a", "m"), Sources.all(code, Instruction.NewObject.class).getFirst().keys());
    assertEquals(3, Sources.all(code, Instruction.NewArray.class).getFirst().elements().size());
    assertFalse(uses(code, Intrinsic.DEFINE_DATA));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(a) { return arguments.length + arguments[0] + a; }",
        "function f(a) { 'use strict'; g(arguments); a = 1; return a; }",
        "function f(a) { if (a) return 1; return g.apply(this, arguments); }"
      })
  void parametersAreNotTiedWhereItCannotMatter(String text) {
    assertFalse(uses(Sources.function(text), Intrinsic.EXACT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f(a) { a = 1; return arguments[0]; }",
        "function f(a) { g(arguments); return a; }",
        "function f(a) { while (a) arguments[0] = 0; }"
      })
  void parametersAreTiedWhereItCanMatter(String text) {
    assertTrue(uses(Sources.function(text), Intrinsic.EXACT));
  }

  @Test
  void directEvalSeesEveryVariable() {
    Code code = Sources.function("function f(a) { let b; eval('1'); }");
    assertTrue(uses(code, Intrinsic.EVALUATE));
    List<String> names =
        Sources.all(code, Instruction.NewScope.class).getFirst().variables().stream()
            .map(Variable::name)
            .toList();
    assertTrue(names.containsAll(List.of("a", "b", "this", "arguments")), names.toString());
  }

  @Test
  void moduleThatAwaitsIsAsync() {
    assertEquals(
        Code.Kind.ASYNC, Sources.lower("await 1", Unit.Kind.MODULE).body().header().kind());
    assertEquals(
        Code.Kind.TOP_LEVEL,
        Sources.lower("async () => await 1", Unit.Kind.MODULE).body().header().kind());
  }

  @Test
  void modelSpellsIntrinsicsAndBuiltins() {
    Code code = ModelLowering.lower("m", "function m(o) { return other($ownKeys(o, 'all')); }");
    WellFormed.check(code);
    assertEquals(Code.Kind.MODEL, code.header().kind());
    assertTrue(uses(code, Intrinsic.OWN_KEYS));
    assertTrue(code.constants().contains(new Constant.Builtin("other")));
    assertThrows(InputException.class, () -> ModelLowering.lower("m", "function m() { $no(); }"));
  }
}
