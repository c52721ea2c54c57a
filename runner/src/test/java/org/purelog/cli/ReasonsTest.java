package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;

import org.junit.jupiter.api.Test;

class ReasonsTest extends CommandTest {
  private static final String LOGGING =
      """
      const seen = [];
      function note(x) { seen.push(x); }
      function outer() { note(1); }
      export function outermost() { outer(); }
      """;

  @OnBothEngines
  void aReasonNamesTheObjectAndTheOperation(String engine) {
    write(
        "lib.mjs",
        """
        const cache = new Map();
        export const add = (a, b) => a + b;
        export function keep(key) { cache.set(key, 1); }
        /** @param {number[]} xs */
        export function order(xs) { xs.sort(); }
        export function reset(box) { const inner = box.inner; inner.n = 0; }
        export function merge(from, to) { Object.assign(to, from); }
        export function drop({ table }, key) { delete table[key]; }
        export function trim(s) { return s.trim(); }
        export function apply(f) { return f(); }
        export function either(a, b, c) { (c ? a : b).n = 0; }
        export function scaled(n) { return n * cache.size; }
        export default (state, action) => ({ ...state, n: state.n + action.n });
        export function append(out, xs) { out.push(...xs); }
        export function save(db) { return db.save(); }
        """);
    String report = squeezed(run("analyze lib.mjs", engine).output());
    assertContains(
        report,
        "add observer depends only on its arguments, and changes nothing",
        "keep procedure changes `cache` by `set` at line 3",
        "order procedure sorts its argument `xs` in place at line 5",
        "reset procedure assigns `box.inner.n` of its argument at line 6",
        "merge procedure changes its argument `to` by `Object.assign` at line 7",
        "drop procedure deletes `table[key]` of its argument at line 8",
        "trim procedure depends only on its arguments, and changes nothing, unless a client brings"
            + " its own `trim` at line 9",
        "append procedure may change its argument `out` by `push` at line 14",
        "save procedure calls the method `save` of its argument `db` at line 15",
        "apply procedure calls its argument `f` at line 10",
        "either procedure assigns property `n` at line 11",
        "default (lib.mjs) observer depends only on its arguments, and changes nothing");
    assertFalse(report.contains("internal state"), report);
    assertFalse(report.contains("scaled observer depends only"), report);
  }

  @OnBothEngines
  void aSureEffectNearbyIsPreferredToOneBehindAName(String engine) {
    write(
        "lib.mjs",
        """
        export class Tally { bump() { this.n++; } }
        export function guess(x) { x.bump(); }
        export function sure(x) { x.bump(); console.log("done"); }
        export function append(xs) { xs.push(1); }
        """);
    assertContains(
        squeezed(run("analyze lib.mjs --layers machine", engine).output()),
        "guess procedure calls `x.bump` at line 2, which may assign `this.n` at line 1",
        "sure procedure does output (console.log) at line 3",
        "append procedure may change its argument `xs` by `push` at line 4");
    assertContains(
        squeezed(run("analyze lib.mjs --layers summaries", engine).output()),
        "append procedure may change its argument `xs` by `push` at line 4");
  }

  @OnBothEngines
  void eitherLayerFollowsTheCallsToTheEffect(String engine) {
    write("lib.mjs", LOGGING);
    assertContains(
        run("analyze lib.mjs --layers machine", engine).output(),
        "calls `outer` at line 4, which changes `seen` by `push` at line 2");
    assertContains(
        run("analyze lib.mjs --layers summaries", engine).output(),
        "calls `outer` at line 4, which may change `seen` by `push` at line 2");
  }

  @Test
  void aHelperThatConvertsItsArgumentIsNoCallback() {
    write(
        "lib.mjs",
        """
        export class Label { valueOf() { return this.uses++; } }
        function double(n) { return n * 2; }
        export function outer(n) { return double(n); }
        """);
    assertContains(
        squeezed(run("analyze lib.mjs --layers machine").output()),
        "outer procedure may run the library's own conversion or getter on an argument, through"
            + " `double` at line 3");
  }

  @Test
  void jsonAndCsvHaveTheExplanationBesideTheWitness() {
    write("lib.mjs", LOGGING);
    assertContains(
        run("analyze lib.mjs --format json").output(),
        "\"reason\": \"writes elements at line 2\"",
        "\"explanation\": \"changes `seen` by `push` at line 2\"");
    assertContains(
        run("analyze lib.mjs --format csv").output(),
        ",test,explanation,",
        ",writes elements at line 2,",
        ",changes `seen` by `push` at line 2,");
  }
}
