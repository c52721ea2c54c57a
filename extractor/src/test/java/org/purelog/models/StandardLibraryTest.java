package org.purelog.models;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.purelog.js0.Constant;

class StandardLibraryTest {
  private final ModelTable models = ModelTable.load(List.of());

  @Test
  void everyStandardBuiltinHasModel() {
    List<String> faults = new ArrayList<>();
    int checked = 0;
    for (String line : Resources.read("standard-library.txt").split("\n")) {
      if (!line.startsWith("#")) {
        String id = line.substring(0, line.indexOf(':'));
        for (String entry : line.substring(id.length() + 1).strip().split(" ")) {
          checked++;
          if (!isModelled(requireNonNull(models.object(id), id), entry.split("/"))) {
            faults.add(id + " " + entry);
          }
        }
      }
    }
    assertEquals(List.of(), faults);
    assertTrue(checked > 600, "the list was read");
  }

  @Test
  void everyRowParsesAndNamesWhatExists() {
    for (String id : models.ids()) {
      assertEquals(id, requireNonNull(models.object(id), id).id());
    }
  }

  @Test
  void anyObjectCanBeTheFirstAskedFor() {
    for (String id : List.of("get Map.prototype.size", "node:util.types.isMap", "parseInt")) {
      assertNotNull(ModelTable.load(List.of()).object(id), id);
    }
  }

  @Test
  void hooksAndInstancePrototypesExist() {
    for (Hook hook : Hook.values()) {
      assertTrue(models.source(hook.function()).startsWith("function " + hook.function() + "("));
    }
    for (String id : models.instancePrototypes()) {
      assertNotNull(models.object(id), id);
    }
  }

  @Test
  void anUnlistedModuleOfNodeIsTheHosts() {
    assertEquals("Host", requireNonNull(models.object("node:dgram")).kind());
    assertEquals("process", requireNonNull(models.object("node:process")).id());
    assertNull(models.object("Math.nothing"));
  }

  @Test
  void plainScriptNeedsNoLargeTable() {
    List<String> unread = models.unreadTables();
    BuiltinObject global = requireNonNull(models.object(Models.GLOBAL));
    for (String id : List.of("console.log", "%TypedArray%.prototype.fill", "toPrimitive")) {
      assertNotNull(models.object(id), id);
    }
    assertNull(models.hosted(global, new Constant.Str("name"), true));
    assertEquals(unread, models.unreadTables());

    assertNotNull(models.hosted(global, new Constant.Str("name"), false));
    assertTrue(models.unreadTables().size() < unread.size());
  }

  @Test
  void constantsOfRowReplaceTheFirstParameters() {
    Behaviour behaviour = requireNonNull(models.object("Object.freeze")).behaviour();
    String source = models.source(((Behaviour.Script) requireNonNull(behaviour)).function());
    assertTrue(source.contains("( object) { let frozen = true;"), source);
    assertFalse(source.contains("(frozen"), source);
  }

  private boolean isModelled(BuiltinObject owner, String[] keyAndLength) {
    BuiltinObject.Member member = owner.members().get(Row.key(keyAndLength[0]));
    if (keyAndLength.length == 1) {
      return member instanceof BuiltinObject.Data || member instanceof BuiltinObject.Accessor;
    }
    if (!(member instanceof BuiltinObject.Data data
        && data.value() instanceof Constant.Builtin builtin)) {
      return false;
    }
    BuiltinObject function = requireNonNull(models.object(builtin.id()), builtin.id());
    return function.behaviour() != null
        && function.members().get(Row.key("length")) instanceof BuiltinObject.Data length
        && length.value().equals(new Constant.Num(Integer.parseInt(keyAndLength[1])));
  }
}
