package org.purelog.start;

/** The jar's entry point. It is compiled for Java 8, so that it can say when a Java is too old. */
public final class Start {
  private static final int OLDEST_RELEASE = 21;
  private static final int INTERNAL_FAILURE = 3;

  private Start() {}

  /** Runs the command line, on a Java that can load it. */
  public static void main(String[] words) throws ReflectiveOperationException {
    String version = System.getProperty("java.specification.version");
    if (version.startsWith("1.") || Integer.parseInt(version) < OLDEST_RELEASE) {
      System.err.printf(
          "purelog: this is Java %s, and version %d or later is needed. Install one, such as"
              + " Temurin.%n",
          version, OLDEST_RELEASE);
      System.exit(INTERNAL_FAILURE);
    }
    Class.forName("org.purelog.cli.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) words);
  }
}
