package org.purelog.extractor;

import org.purelog.facts.Facts;
import org.purelog.source.LimitException;
import org.purelog.source.Monitor;

/** Turns a program into the relations that the rules read. */
public final class Extractor {
  private Extractor() {}

  /** Runs the front end and the machine. */
  public static Facts extract(Request request, Monitor monitor) {
    throw new LimitException("this build has no machine");
  }
}
