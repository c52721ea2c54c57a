package org.purelog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.purelog.cli.Cli.assertContains;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.purelog.source.InputException;
import org.purelog.source.LimitException;

class SupervisorTest {
  @Test
  void exhaustionComesWithAdvice() {
    assertContains(limitOf(new OutOfMemoryError()), "out of memory", "PURELOG_HEAP");
    assertContains(limitOf(new StackOverflowError()), "nested too deeply");
    assertContains(limitOf(new CompletionException(new OutOfMemoryError())), "out of memory");
  }

  @Test
  void aBugIsOneLineWithItsPlace() {
    assertContains(limitOf(new AssertionError("oops")), "internal error", "SupervisorTest.java:");
  }

  @Test
  void workThatNeverChecksIsStillCutOff() {
    CountDownLatch never = new CountDownLatch(1);
    Supervisor supervisor = new Supervisor(Duration.ofMillis(1), Supervisor.Progress.NONE);
    Callable<String> stuck =
        () -> {
          never.await();
          return "late";
        };
    assertContains(
        assertThrows(LimitException.class, () -> supervisor.run(stuck)).getMessage(),
        "no result within 0.001 s");
    never.countDown();
  }

  @Test
  void jobsThatEndedBeforeAStopKeepTheirOutcomes() {
    Supervisor supervisor = new Supervisor(null, Supervisor.Progress.NONE);
    CountDownLatch begun = new CountDownLatch(3);
    List<Outcome<String>> outcomes =
        Outcome.ofEach(
            List.of("good", "bad", "slow"),
            name -> {
              begun.countDown();
              while (name.equals("slow")) {
                if (begun.getCount() == 0) {
                  supervisor.stop("stopped");
                }
                supervisor.check();
              }
              if (name.equals("bad")) {
                throw new InputException("bad");
              }
              return name;
            },
            supervisor);
    assertEquals(new Outcome.Done<>("good"), outcomes.get(0));
    assertInstanceOf(Outcome.Failed.class, outcomes.get(1));
    assertInstanceOf(LimitException.class, ((Outcome.Failed<String>) outcomes.get(2)).failure());
  }

  private static String limitOf(Throwable failure) {
    Callable<String> work =
        () -> {
          if (failure instanceof Error error) {
            throw error;
          }
          throw (RuntimeException) failure;
        };
    Supervisor supervisor = new Supervisor(null, Supervisor.Progress.NONE);
    return assertThrows(LimitException.class, () -> supervisor.run(work)).getMessage();
  }
}
