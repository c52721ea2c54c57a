package org.purelog.extractor;

/** What the facts are for, which decides how much is extracted. */
public enum Purpose {
  /** The classes: nothing of code that never runs, and no comments. */
  CLASSES,
  /** Any query: also the JS0 instructions and the annotations. */
  QUERIES,
  /** Checking: as for queries, and an unknown caller calls every annotated function. */
  CHECK,
  /** Inference: as for queries, and an unknown caller calls every function that has a name. */
  INFERENCE,
  /** The modular checker: the JS0 instructions and the annotations, and no machine runs. */
  MODULAR;

  /** Whether an unknown caller calls functions, so that their promises are put to the test. */
  boolean probes() {
    return this == CHECK || this == INFERENCE;
  }

  /** Whether the facts are for proving promises, and not for classes. */
  boolean judgesPromises() {
    return probes() || this == MODULAR;
  }
}
