package org.purelog.models;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * What a model says of itself, so that the machines need not know it by name. A table gives some as
 * words of a heading. A function of the models' JavaScript gives its own as directives at the start
 * of its body, such as {@code "makes error";}.
 */
public enum Trait {
  /** It only passes a call on to its first argument, which holds very many functions. */
  DISPATCHES,
  /** It stands for several objects, so a write replaces nothing and identity is never certain. */
  MANY,
  /**
   * It stands for the instances and the prototypes of a family of classes, each of which has only
   * some of its members. These are given by {@link Models#hosted}, and are never listed as keys.
   */
  MERGED,
  /** The host never calls what the program puts in place of one of its listed members. */
  NATIVE,
  /** It and its methods only stand for the host's, and say nothing of what those give. */
  PLACEHOLDER,
  /** Its leaves throw only where an argument cannot be converted. */
  TOTAL,
  /** It is a prototype, or else an object that no global leads to. */
  PROTOTYPE,
  /** It is an ordinary object, but the host calls what the program puts in place of its members. */
  USED,
  /** No standard defines the function, so it may fail with an error of any class and fields. */
  OF_HOST,
  /** It goes through all that a value holds, which costs much in each context. */
  WALKS,
  /** All of its calls may share one context, since no verdict gains from keeping them apart. */
  SHARED,
  /** It wraps the primitive that is its argument in an object. */
  BOXES,
  /** It gives a list of the enumerable keys of its argument. */
  LISTS_KEYS,
  /** It only makes an error, so its calls with primitives are alike. */
  MAKES_ERROR,
  /** It converts its first argument to a primitive, with the second as the hint. */
  CONVERTS,
  /** It is a method of strings that takes a regular expression and does not keep it. */
  TAKES_PATTERN;

  /** The traits that the directives of a function's source declare. */
  static Set<Trait> declaredIn(String source) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    String[] lines = source.split("\n");
    for (int index = 1; index < lines.length && isDirective(lines[index].strip()); index++) {
      String line = lines[index].strip();
      String words = line.substring(1, line.length() - 2);
      traits.add(valueOf(words.toUpperCase(Locale.ROOT).replace(' ', '_')));
    }
    return Collections.unmodifiableSet(traits);
  }

  private static boolean isDirective(String line) {
    return line.startsWith("\"") && line.endsWith("\";");
  }
}
