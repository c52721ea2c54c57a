package org.purelog.engine.souffle;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks a Soufflé which release it is. */
public final class Release {
  private static final int MAJOR = 2;
  private static final int MINOR = 5;
  private static final int PATIENCE_SECONDS = 10;

  /** Early releases put their name before the number, and later ones the word "Version". */
  private static final Pattern NUMBER =
      Pattern.compile("(?:Version|Souffle): *v?(\\d{1,6})\\.(\\d{1,6})");

  private Release() {}

  /**
   * Whether the program runs and is not older than the release that the rules are written for. One
   * that was built without a version number gets the benefit of the doubt.
   */
  public static boolean isUsable(Path executable) {
    try {
      Process process =
          new ProcessBuilder(executable.toString(), "--version").redirectErrorStream(true).start();
      try (InputStream output = process.getInputStream()) {
        process.getOutputStream().close();
        return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
            && process.exitValue() == 0
            && !isTooOld(new String(output.readNBytes(output.available()), StandardCharsets.UTF_8));
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException unusable) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private static boolean isTooOld(String banner) {
    Matcher number = NUMBER.matcher(banner);
    if (!number.find()) {
      return false;
    }
    int major = Integer.parseInt(number.group(1));
    return major < MAJOR || (major == MAJOR && Integer.parseInt(number.group(2)) < MINOR);
  }
}
