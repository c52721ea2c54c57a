package org.purelog.frontend.parse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The early errors of a regular expression literal, by the web's lenient grammar unless a flag asks
 * for Unicode. The names of Unicode properties, and classes under the flag {@code v}, are trusted.
 */
public final class RegExpSyntax {
  /** An open group, with the names declared in its current alternative and in all of them. */
  private record Group(boolean repeatable, Set<String> inAlternative, Set<String> inAll) {
    Group(boolean repeatable) {
      this(repeatable, new HashSet<>(), new HashSet<>());
    }
  }

  private final RegExpReader in;
  private final boolean sets;
  private final Deque<Group> open = new ArrayDeque<>();
  private final Set<String> referenced = new HashSet<>();

  private RegExpSyntax(String pattern, String flags) {
    sets = flags.contains("v");
    in = new RegExpReader(pattern, sets || flags.contains("u"));
  }

  /** What is wrong with a literal, or null if nothing is. */
  public static @Nullable String fault(String pattern, String flags) {
    if (!areDistinctAmong(flags, "dgimsuvy") || (flags.contains("u") && flags.contains("v"))) {
      return "bad flags";
    }
    RegExpSyntax syntax = new RegExpSyntax(pattern, flags);
    syntax.pattern();
    return syntax.in.fault();
  }

  private static boolean areDistinctAmong(String letters, String allowed) {
    for (int index = 0; index < letters.length(); index++) {
      char letter = letters.charAt(index);
      if (allowed.indexOf(letter) < 0 || letters.indexOf(letter) != index) {
        return false;
      }
    }
    return true;
  }

  private void pattern() {
    Group whole = new Group(true);
    open.push(whole);
    boolean repeatable = false;
    while (in.hasMore()) {
      if (in.eatAny("*+?") || bounds()) {
        in.require(repeatable, "nothing to repeat");
        in.eat("?");
        repeatable = false;
      } else {
        repeatable = term();
      }
    }
    in.require(open.size() == 1, "a group is not closed");
    in.require(whole.inAll().containsAll(referenced), "a reference to a group that is not there");
  }

  /** Reads {@code {n}}, {@code {n,}} or {@code {n,m}} if one is next. */
  private boolean bounds() {
    int start = in.offset();
    double least = in.eat("{") ? in.decimal() : -1;
    if (least >= 0) {
      double most = in.eat(",") ? in.decimal() : least;
      if (in.eat("}")) {
        in.require(most < 0 || least <= most, "the bounds of a repetition are out of order");
        return true;
      }
    }
    in.rewind(start);
    return false;
  }

  /** Reads anything but a quantifier, and tells whether one may follow. */
  private boolean term() {
    if (in.eat("|")) {
      open.getFirst().inAlternative().clear();
      return false;
    } else if (in.eat("(")) {
      open.push(new Group(groupPrefix()));
      return false;
    } else if (in.eat(")")) {
      return closeGroup();
    } else if (in.eatAny("^$") || in.eat("\\b") || in.eat("\\B")) {
      return false;
    } else if (in.eat("[")) {
      characterClass();
    } else if (in.hasNames() && in.eat("\\k")) {
      in.require(in.eat("<"), "a bad named reference");
      referenced.add(in.groupName());
    } else if (in.eatAny("{}]")) {
      in.require(!in.unicode(), "a lone bracket");
    } else {
      in.character(false);
    }
    return true;
  }

  /** Reads what follows a group's parenthesis, and tells whether the group may be repeated. */
  private boolean groupPrefix() {
    if (in.eat("?=") || in.eat("?!")) {
      return !in.unicode();
    } else if (in.eat("?<=") || in.eat("?<!")) {
      return false;
    } else if (in.eat("?<")) {
      String name = in.groupName();
      for (Group group : open) {
        in.require(!group.inAlternative().contains(name), "two groups named " + name);
      }
      declare(Set.of(name));
    } else if (in.eat("?")) {
      String modifiers = in.upTo(':');
      in.require(areDistinctAmong(modifiers, "ims-") && !modifiers.equals("-"), "a bad group");
    }
    return true;
  }

  private boolean closeGroup() {
    if (!in.require(open.size() > 1, "a parenthesis closes no group")) {
      return false;
    }
    Group closed = open.pop();
    declare(closed.inAll());
    return closed.repeatable();
  }

  private void declare(Set<String> names) {
    open.getFirst().inAlternative().addAll(names);
    open.getFirst().inAll().addAll(names);
  }

  private void characterClass() {
    if (sets) {
      in.skipNestedClass();
      return;
    }
    in.eat("^");
    while (!in.eat("]") && in.require(in.hasMore(), "a class is not closed")) {
      int low = in.character(true);
      if (!in.sees("-]") && in.eat("-")) {
        int high = in.character(true);
        boolean characters = low != RegExpReader.CLASS && high != RegExpReader.CLASS;
        in.require(characters ? low <= high : !in.unicode(), "a bad range in a class");
      }
    }
  }
}
