package org.purelog.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.purelog.analysis.Analyzer;
import org.purelog.analysis.Failures;
import org.purelog.analysis.Outcome;
import org.purelog.analysis.Settings;
import org.purelog.lsp.Analyses.Judged;
import org.purelog.lsp.Analyses.Proved;
import org.purelog.source.Monitor;

/**
 * One program, a workspace folder or a lone file, and the order of its analyses. After a change it
 * checks the edited files, then those that call into them, and then all, as the commands would.
 */
final class EditedProgram {
  /** How long the typing must have stopped before the whole program is analysed. */
  private static final Duration QUIET = Duration.ofMillis(300);

  /**
   * To find promises, an unknown caller calls each function. With more functions than this, that
   * costs too much to do after each edit, and a file's are found from that file alone.
   */
  private static final int PROVED_TOGETHER = 300;

  /** What a project needs of its workspace. */
  interface Host {
    Snapshot snapshot();

    boolean isOpen(Path file);

    Analyzer analyzer(Settings settings);

    /** Called when an analysis has ended. */
    void settle();

    /** Called when the verdicts of the whole program have come. */
    void refined();

    void log(RuntimeException failure);
  }

  final Path directory;
  final Findings findings = new Findings();
  final RefinedAnswers<Judged> verdicts = new RefinedAnswers<>();
  final RefinedAnswers<Proved> promises = new RefinedAnswers<>();

  private final @Nullable Path loneFile;
  private final Setup.Reader setups;
  private final Host host;

  /** Someone waits for a first answer, so each kind has a lane beside that of the checks. */
  private final Lane main;

  private final Lane summaries;
  private final Lane proofs;

  /** The analyses of the present text; null if the setup cannot be read. */
  private @Nullable Analyses analyses;

  private @Nullable RuntimeException failure;

  EditedProgram(
      Path directory, @Nullable Path loneFile, Setup.Reader setups, Loop loop, Host host) {
    this.directory = directory;
    this.loneFile = loneFile;
    this.setups = setups;
    this.host = host;
    this.main = new Lane(loop, host::settle);
    this.summaries = new Lane(loop, host::settle);
    this.proofs = new Lane(loop, host::settle);
  }

  boolean isIdle() {
    return main.isIdle() && summaries.isIdle() && proofs.isIdle();
  }

  /** Why the program as a whole has no answers, if that is so. */
  @Nullable RuntimeException failure() {
    return failure;
  }

  /** Whether a file may be part of the program, which is not known until all of that is read. */
  boolean mayRead(Path file) {
    return analyses == null || !main.isIdle() || analyses.snapshot().hasGiven(file);
  }

  /** Starts again, because a file or the setup has changed. */
  void restart() {
    stop();
    failure = null;
    Analyses now;
    try {
      now = new Analyses(setups.read(directory, loneFile), host.snapshot(), host::analyzer);
    } catch (IOException | RuntimeException unreadable) {
      failure = Failures.translate(unreadable);
      return;
    }
    analyses = now;
    findings.parts(now.snapshot(), host::isOpen).forEach(part -> checkPart(now, part, main));
    main.pause(QUIET, findings::endParts);
    whole(now, monitor -> now.check(Analyses.WHOLE, false, monitor), findings::takeWhole);
    whole(now, monitor -> now.judge(Analyses.WHOLE, monitor), judged -> refine(now, judged));
  }

  private void refine(Analyses now, Map<Path, List<Judged>> judged) {
    verdicts.takeWhole(judged);
    host.refined();
    if (judged.values().stream().mapToInt(List::size).sum() <= PROVED_TOGETHER) {
      whole(now, monitor -> now.prove(Analyses.WHOLE, monitor), promises::takeWhole);
    }
  }

  /** Cancels all analyses, whose results would be out of date. */
  void stop() {
    List.of(main, summaries, proofs).forEach(Lane::cancel);
    verdicts.outdate();
    promises.outdate();
    analyses = null;
  }

  /** A file that is opened during the first whole check need not wait for it. */
  void opened(Path file) {
    if (analyses != null && !findings.hasWhole() && findings.covers(file)) {
      checkPart(analyses, Set.of(file), proofs);
    }
  }

  /** Sees to it that a file gets verdicts on its present text, and tells whether it has them. */
  boolean judge(Path file) {
    return analyses == null || answer(file, verdicts, analyses, analyses::judge, summaries);
  }

  /** As {@link #judge}, for the promises that can be proved. */
  boolean prove(Path file) {
    return analyses == null || answer(file, promises, analyses, analyses::prove, proofs);
  }

  private <T> boolean answer(
      Path file,
      RefinedAnswers<T> answers,
      Analyses now,
      BiFunction<Set<Path>, Monitor, Map<Path, List<T>>> analysis,
      Lane lane) {
    if (answers.ask(file)) {
      run(
          now,
          lane,
          monitor -> analysis.apply(Set.of(file), monitor),
          found -> answers.takeFirst(file, found),
          failed -> {
            host.log(failed);
            answers.takeFirst(file, Map.of());
          });
    }
    return answers.current(file) != null;
  }

  private void checkPart(Analyses now, Set<Path> focus, Lane lane) {
    boolean summarised = findings.isSummarised();
    boolean hadWhole = findings.hasWhole();
    if (!focus.isEmpty()) {
      run(
          now,
          lane,
          monitor -> now.check(focus, summarised, monitor),
          checked -> {
            // On a lane of its own, the first whole check may have overtaken this one.
            if (findings.hasWhole() == hadWhole) {
              findings.takePart(focus, checked);
            }
          },
          host::log);
    }
  }

  private <T> void whole(Analyses now, Function<Monitor, T> work, Consumer<T> taker) {
    run(now, main, work, taker, failed -> failure = failure == null ? failed : failure);
  }

  private static <T> void run(
      Analyses now,
      Lane lane,
      Function<Monitor, T> work,
      Consumer<T> taker,
      Consumer<RuntimeException> failing) {
    lane.add(
        now.setup().timeout(),
        work,
        outcome -> {
          switch (outcome) {
            case Outcome.Done<T> done -> taker.accept(done.value());
            case Outcome.Failed<T> failed -> failing.accept(failed.failure());
          }
        });
  }
}
