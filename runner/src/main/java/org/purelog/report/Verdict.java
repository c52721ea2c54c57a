package org.purelog.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.purelog.source.Position;

/**
 * What the rules say of one function.
 *
 * @param id the function's id in the relations
 * @param name empty if the function has none
 * @param end the position just after its last character
 * @param dependency whether its file is in a package other than those named
 * @param test whether its file is a test
 * @param purity its class
 * @param ifCallbacksPure its class if the callbacks that a client passes are pure
 * @param promise the strongest tag that holds for any caller; empty if there is none, or if {@link
 *     ProgramReport#withPromises} did not make the report
 * @param assumes what the verdict rests on, as in {@code types}
 */
public record Verdict(
    int id,
    String name,
    Position position,
    Position end,
    boolean dependency,
    boolean test,
    String purity,
    String ifCallbacksPure,
    List<Witness> witnesses,
    List<Access> footprint,
    String promise,
    List<String> assumes,
    Reason why) {
  /** The classes, from the lowest. */
  public static final List<String> CLASSES = List.of("unreached", "pure", "observer", "procedure");

  /** A row of {@code witness}, with the position of its site. */
  public record Witness(String kind, Position position, String resource) {
    /** What happens there, in words. */
    public String action() {
      return switch (kind) {
        case "write" -> "writes " + resource;
        case "read" -> "reads " + resource;
        case "changed-by" -> "which is written";
        case "output" -> "does output" + aside("output");
        case "callback" -> "calls a callback" + aside("a callback");
        case "unknown-code" -> "runs unknown code" + aside("unknown code");
        case "environment" -> "reads the environment" + aside("the environment");
        default -> kind + aside(kind);
      };
    }

    private String aside(String said) {
      return resource.isEmpty() || resource.equals(said) ? "" : " (" + resource + ")";
    }
  }

  /** A row of {@code footprint}. */
  public record Access(String action, String subject) {}

  /** Whether reports for people leave the function out, unless all are asked for. */
  public boolean hidden() {
    return dependency || test;
  }

  /** The same verdict, for a function of a test file. */
  Verdict asTest() {
    return new Verdict(
        id,
        name,
        position,
        end,
        dependency,
        true,
        purity,
        ifCallbacksPure,
        witnesses,
        footprint,
        promise,
        assumes,
        why);
  }

  /** The name, or a stand-in if there is none. */
  public String shownName() {
    return name.isEmpty() ? "(anonymous)" : name;
  }

  /** The name for people: a default export has its file's too, and an index its folder's. */
  public String title() {
    if (!name.equals("default") && !name.equals("exports")) {
      return shownName();
    }
    String file = position.file();
    int start = file.lastIndexOf('/');
    if (file.startsWith("index.", start + 1)) {
      start = file.lastIndexOf('/', start - 1);
    }
    return name + " (" + file.substring(start + 1) + ")";
  }

  /** The witnesses in one line; empty if the function is pure. */
  public String reason() {
    List<Reason.Step> steps = new ArrayList<>();
    for (Witness witness : witnesses) {
      steps.add(new Reason.Step(witness.action(), witness.position()));
    }
    return new Reason(steps, null).toldIn(position.file());
  }

  /** Why the function is not pure, in one line with the program's names; empty if it is. */
  public String explanation() {
    return why.toldIn(position.file());
  }

  /** The footprint in words: "writes argument 1, this; reads module state". */
  public String footprintInWords() {
    return inWords(footprint);
  }

  /** Some part of a footprint in words. */
  public static String inWords(List<Access> footprint) {
    Map<String, String> byAction = new LinkedHashMap<>();
    for (Access access : footprint) {
      String before = byAction.get(access.action());
      byAction.put(
          access.action(),
          (before == null ? access.action() + " " : before + ", ") + access.subject());
    }
    return String.join("; ", byAction.values());
  }
}
