package org.purelog.models;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The sections of all tables, by id. The large tables are read when an id of theirs is wanted. */
final class Tables {
  /** For each id, its own sections and those of its properties, in the order of the tables. */
  private final Map<String, List<TableSection>> sections = new HashMap<>();

  private final Set<String> declared = new LinkedHashSet<>();

  /** The files that have not been read, by the prefix of the ids that they declare. */
  private final Map<String, List<String>> unread = new LinkedHashMap<>();

  /** Reads the bundled tables that {@code files.txt} does not put off. */
  Tables(Host host) {
    String hostName = host.name().toLowerCase(Locale.ROOT);
    for (String entry : Resources.list("tables", "files.txt")) {
      String[] words = entry.split(" ");
      String use = words.length > 1 ? words[1] : "";
      if (use.equals("for")) {
        unread.putIfAbsent(words[2], new ArrayList<>());
        unread.getOrDefault(words[2], List.of()).add(words[0]);
      } else if (!use.equals("on") || words[2].equals(hostName)) {
        addFile(words[0], use.equals("standard"));
      }
    }
  }

  void add(TableSection section) {
    declared.add(section.id());
    file(section.id(), section);
    String owner = TableSection.ownerOf(section.id());
    if (owner != null) {
      file(owner, section);
    }
  }

  /** Reads the tables that may declare an id, unless its outermost owner is known already. */
  void readFor(String id) {
    String root = TableSection.rootOf(id.substring(id.indexOf(' ') + 1));
    if (!declared.contains(root)) {
      for (String prefix : List.copyOf(unread.keySet())) {
        if (root.startsWith(prefix)) {
          read(prefix);
        }
      }
    }
  }

  void readAll() {
    List.copyOf(unread.keySet()).forEach(this::read);
  }

  /** The files that nothing has needed so far. */
  List<String> unread() {
    return unread.values().stream().flatMap(List::stream).toList();
  }

  /** The ids that have a heading in the tables read so far. */
  Set<String> declared() {
    return declared;
  }

  List<TableSection> sections(String id) {
    return sections.getOrDefault(id, List.of());
  }

  private void read(String prefix) {
    for (String file : unread.getOrDefault(prefix, List.of())) {
      addFile(file, false);
    }
    unread.remove(prefix);
  }

  private void addFile(String file, boolean standard) {
    for (TableSection section : TableSection.split(file, Resources.read(file), standard)) {
      add(section);
    }
  }

  private void file(String id, TableSection section) {
    List<TableSection> filed = sections.get(id);
    if (filed == null) {
      filed = new ArrayList<>();
      sections.put(id, filed);
    }
    filed.add(section);
  }
}
