package org.purelog.machine.concrete;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.purelog.js0.Constant;
import org.purelog.primitive.Leaves;

/** The world that a concrete run sees: a clock and randomness that are the same in every run. */
final class FixedEnvironment {
  /** The first of January 2024, in milliseconds. */
  private static final double START = 1_704_067_200_000.0;

  private final Random random = new Random(0);

  /** Each look at the clock takes a millisecond, so that a loop that waits for it ends. */
  private double elapsed;

  /** The value of any leaf. */
  Constant compute(String name, List<Constant> inputs) {
    return switch (name) {
      case "Math.random" -> new Constant.Num(random.nextDouble());
      case "Date.now" -> new Constant.Num(START + ++elapsed);
      case "performance.now" -> new Constant.Num(++elapsed);
      case "process.uptime" -> new Constant.Num(++elapsed / 1000);
      case "process.hrtime.bigint" ->
          new Constant.Big(BigInteger.valueOf((long) ++elapsed * 1_000_000));
      case "process.cwd" -> new Constant.Str("/");
      default -> Leaves.compute(name, inputs);
    };
  }
}
