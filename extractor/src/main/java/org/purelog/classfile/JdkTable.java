package org.purelog.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.purelog.source.InputException;
import org.purelog.source.Position;
import org.purelog.source.SourceReader;

/** What is described and not inferred. The head of {@code jdk.models} gives the format. */
final class JdkTable {
  private static final String BUNDLED = "jdk.models";
  private static final List<String> SECTIONS =
      List.of("[natives]", "[methods]", "[contracts]", "[fields]");

  private static final String UNLESS_EXTENDED = " unless extended";
  private static final String ROOT = "(\\d{1,3}|this|old)";
  private static final String WITH_ROOT =
      "(reads|writes|returns) %s|returns (fresh|copy|constant)|calls %s [\\w.$]+\\.\\w+"
          .formatted(ROOT, ROOT);

  /** The rows by section and class, the user's first. */
  private final Map<String, List<Row>> rows = new HashMap<>();

  /**
   * Something that a method does, or that a field is.
   *
   * @param root what it is done to, or empty
   * @param callee the method that is called on the root, or empty
   */
  record Clause(String action, String root, String callee) {}

  private record Row(List<String> members, List<Clause> clauses) {}

  /** The classes that the program extends. */
  private final Set<String> extended = new HashSet<>();

  /** Reads the user's tables, and then the bundled one, for the classes of a program. */
  JdkTable(List<Path> tables, Path directory, Collection<ClassNode> program) {
    program.forEach(type -> extended.add(type.superName));
    for (Path table : tables) {
      String name = SourceReader.nameOf(table, directory);
      read(SourceReader.read(table, name), name);
    }
    try (InputStream stream = Objects.requireNonNull(JdkTable.class.getResourceAsStream(BUNDLED))) {
      read(SourceReader.decode(stream.readAllBytes(), BUNDLED).text(), BUNDLED);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** What a method does, if a row says so. */
  @Nullable List<Clause> describe(Method method) {
    String section =
        method.hasCode() ? "[methods]" : method.is(Method.UNREAD) ? "[contracts]" : "[natives]";
    return method.isAbstract() || (method.hasCode() && isOutdated(method.owner()))
        ? null
        : find(section, method.owner(), method.node().name, method.node().desc);
  }

  /** Whether a row says that a field is "constant" or "shared". */
  boolean says(DeclaredField field, String word) {
    List<Clause> row = find("[fields]", field.owner(), field.node().name, "");
    return row != null && row.contains(new Clause(word, "", "")) && !isOutdated(field.owner());
  }

  /** The rows speak of the code of the JDKs that Purelog runs on, and not of an older one's. */
  private static boolean isOutdated(ClassNode type) {
    return Jdk.owns(type.name) && (type.version & 0xFFFF) < Opcodes.V21;
  }

  private @Nullable List<Clause> find(
      String section, ClassNode owner, String name, String descriptor) {
    for (String type : List.of(owner.name, Hierarchy.packageOf(owner.name) + "/*")) {
      for (Row row : rows.getOrDefault(section + type, List.of())) {
        if (row.members.stream().anyMatch(member -> fits(member, name, descriptor))) {
          return row.clauses;
        }
      }
    }
    return null;
  }

  private static boolean fits(String pattern, String name, String descriptor) {
    return pattern.endsWith("*")
        ? name.startsWith(pattern.substring(0, pattern.length() - 1))
        : pattern.contains("(") ? (name + descriptor).startsWith(pattern) : name.equals(pattern);
  }

  private void read(String text, String file) {
    String section = SECTIONS.getFirst();
    int number = 0;
    for (String line : text.lines().toList()) {
      Position place = new Position(file, ++number, 1);
      String row = line.replaceFirst("#.*", "").strip().replaceAll("\\s+", " ");
      if (SECTIONS.contains(row)) {
        section = row;
      } else if (!row.isEmpty()) {
        String[] halves = row.split(" ?: ?");
        List<String> names = halves.length == 2 ? List.of(halves[0].split(" ")) : List.of();
        if (names.size() < 2) {
          throw new InputException(place, "a row for Java is CLASS METHOD...: CLAUSE, ...");
        }
        String type = names.getFirst().replace('.', '/');
        if (!halves[1].endsWith(UNLESS_EXTENDED) || !extended.contains(type)) {
          List<Clause> clauses = clauses(halves[1].replace(UNLESS_EXTENDED, ""), place);
          rows.computeIfAbsent(section + type, it -> new ArrayList<>())
              .add(new Row(names.subList(1, names.size()), clauses));
        }
      }
    }
  }

  private static List<Clause> clauses(String text, Position place) {
    List<Clause> clauses = new ArrayList<>();
    for (String clause : text.split(" ?, ?")) {
      String[] words = clause.split(" ");
      if (clause.matches("output|environment|callback|constant|shared")) {
        clauses.add(new Clause(clause, "", ""));
      } else if (clause.matches(WITH_ROOT)) {
        String action = words[0].substring(0, words[0].length() - 1);
        clauses.add(new Clause(action, root(words[1]), words.length > 2 ? words[2] : ""));
      } else if (!clause.equals("pure")) {
        throw new InputException(place, "there is no clause '" + clause + "'");
      }
    }
    if (clauses.stream().noneMatch(it -> it.action.equals("return"))) {
      clauses.add(new Clause("return", Roots.OLD, ""));
    }
    return clauses;
  }

  private static String root(String word) {
    if (Character.isDigit(word.charAt(0))) {
      return Roots.parameter(Integer.parseInt(word));
    }
    return word.equals("old") ? Roots.OLD : word;
  }
}
