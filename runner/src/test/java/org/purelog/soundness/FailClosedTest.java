package org.purelog.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.purelog.analysis.Analysis;
import org.purelog.analysis.Settings;
import org.purelog.engine.RuleFiles;
import org.purelog.facts.Facts;
import org.purelog.facts.Relation;
import org.purelog.js0.World;
import org.purelog.machine.MachineOptions;

/** Neither a rule that is deleted from a mask nor a fact that is missing hides an effect. */
class FailClosedTest {
  private static final Pattern RULE = Pattern.compile("(?ms)^[a-z].*?\\.$");
  private static final String SHOWS = "machine_shows";
  private static final String BROKEN = "broken_invariant";
  private static final Examiner EXAMINER = new Examiner(Examiner.RESOURCES);
  private static final Analysis ANALYSIS =
      EXAMINER.extract("cases/masks", World.CLOSED, MachineOptions.DEFAULT);

  @Test
  void emptiedMasksGiveWhatNoMasksGive() {
    Map<String, String> emptied = new HashMap<>();
    Settings.MASKS.forEach(mask -> emptied.put(mask, ""));
    Set<String> none = shown(List.of(), Map.of());
    assertEquals(none, shown(Settings.MASKS, emptied));
    assertNotEquals(none, shown(Settings.MASKS, Map.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"address", "variable", "object", "escape", "locality"})
  void deletingOneRuleCanOnlyAddEffects(String mask) {
    // Some rules of the other masks run only where the locality mask is off.
    List<String> masks = new ArrayList<>(Settings.MASKS);
    masks.removeIf(each -> each.equals("locality") && !each.equals(mask));
    Set<String> whole = shown(masks, Map.of());
    String text = ANALYSIS.analyzer().rules().files().get(file(mask)).text();
    List<MatchResult> rules = RULE.matcher(text).results().toList();
    assertFalse(rules.isEmpty());
    for (MatchResult rule : rules) {
      String rest = text.substring(0, rule.start()) + text.substring(rule.end());
      assertTrue(shown(masks, Map.of(mask, rest)).containsAll(whole), rule.group());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"address", "variable", "object", "escape", "locality"})
  void emptiedMaskProvesNothing(String mask) {
    assertEquals(shown(List.of(), Map.of()), shown(List.of(mask), Map.of(mask, "")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"argument", "call_result", "copy", "entry_node", "load"})
  void forgottenFactsHideNothingAndBreakAnInvariant(String relation) {
    Relation empty = new Facts().create(relation, ANALYSIS.input(relation).columns());
    Facts results =
        ANALYSIS.suppose(
            Settings.MASKS,
            Map.of(relation, empty),
            ANALYSIS.analyzer().rules().program("invariants.dl"),
            Set.of(SHOWS, BROKEN),
            List.of());
    assertTrue(rows(results.get(SHOWS)).containsAll(shown(Settings.MASKS, Map.of())));
    assertNotEquals(0, results.get(BROKEN).size());
  }

  @Test
  void theRulesDecideWhichReadsAreLeftOut() {
    RuleFiles rules = ANALYSIS.analyzer().rules().program();
    Map<String, RuleFiles.File> files = new TreeMap<>(rules.files());
    String text =
        files.get("exposure.dl").text() + "exposed(place, \"all\") :- place(place, _, _).";
    files.put("exposure.dl", new RuleFiles.File("exposure.dl", text));
    assertEquals(0, shownByUntracedReads(rules));
    assertNotEquals(0, shownByUntracedReads(new RuleFiles(rules.roots(), files)));
  }

  private static int shownByUntracedReads(RuleFiles rules) {
    Relation none = new Facts().create("effect", ANALYSIS.input("effect").columns());
    return ANALYSIS
        .suppose(Settings.MASKS, Map.of("effect", none), rules, Set.of(SHOWS), List.of())
        .get(SHOWS)
        .size();
  }

  private static String file(String mask) {
    return "masks/" + mask + ".dl";
  }

  /** What the machine's rules find with some masks on, and with other texts for some of them. */
  private static Set<String> shown(List<String> masks, Map<String, String> texts) {
    RuleFiles rules = ANALYSIS.analyzer().rules().program();
    if (!texts.isEmpty()) {
      Map<String, RuleFiles.File> files = new TreeMap<>(rules.files());
      texts.forEach((mask, text) -> files.put(file(mask), new RuleFiles.File(file(mask), text)));
      rules = new RuleFiles(rules.roots(), files);
    }
    return rows(ANALYSIS.suppose(masks, Map.of(), rules, Set.of(SHOWS), List.of()).get(SHOWS));
  }

  private static Set<String> rows(Relation shows) {
    Set<String> rows = new TreeSet<>();
    for (int row = 0; row < shows.size(); row++) {
      // The reads of a function that writes are not listed, so they may go when a write comes.
      if (!shows.text(row, 1).equals("reread")) {
        rows.add(shows.get(row, 0) + " " + shows.text(row, 1));
      }
    }
    return rows;
  }
}
