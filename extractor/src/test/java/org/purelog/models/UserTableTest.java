package org.purelog.models;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.frontend.lower.ModelLowering;
import org.purelog.js0.Constant;
import org.purelog.source.InputException;

class UserTableTest {
  private static final String TABLE =
      """
      # A host with a café.
      object café optional
        version = "1.0" constant
        now() gives number, environment
        each(list, callback) reads 1, calls 2, returns 1
        get size reads this, returns number
      function café.Cup(size) constructor pure
      object café.Cup.prototype
        fill|empty() writes this, returns this
      """;

  @TempDir private Path directory;

  @Test
  void headingAddsGlobal() throws IOException {
    ModelTable models = load(TABLE.getBytes(UTF_8));
    assertEquals(
        new BuiltinObject.Data(
            new Constant.Builtin("café"), true, false, true, BuiltinObject.Presence.OPTIONAL),
        object(models, Models.GLOBAL).members().get(new Constant.Str("café")));
    assertTrue(object(models, "café.Cup").constructor());
    assertNotNull(models.object("café.Cup.prototype.empty"));
    Behaviour.Leaf now =
        assertInstanceOf(Behaviour.Leaf.class, object(models, "café.now").behaviour());
    assertEquals(Behaviour.Effect.ENVIRONMENT, now.effect());
  }

  @Test
  void rowOverridesOnlyItself() throws IOException {
    ModelTable models = load("object Math\n  random() gives number\n".getBytes(UTF_8));
    Behaviour.Leaf random =
        assertInstanceOf(Behaviour.Leaf.class, object(models, "Math.random").behaviour());
    assertEquals(Behaviour.Effect.NONE, random.effect());
    assertNotNull(models.object("Math.abs"));
  }

  @Test
  void headingOverridesRow() throws IOException {
    ModelTable models = load("function console.log() unknown".getBytes(UTF_8));
    assertInstanceOf(Behaviour.Unknown.class, object(models, "console.log").behaviour());
  }

  @Test
  void tableMayNameAndExtendClassOfTheBrowser() throws IOException {
    String table =
        "object HTMLElement.prototype\n  flash() output\nobject toast prototype Blob.prototype";
    ModelTable models = load(table.getBytes(UTF_8));
    assertNotNull(models.hosted(object(models, "%Node%"), new Constant.Str("flash"), false));
    assertEquals("%Blob%", object(models, "Blob.prototype").id());
  }

  @Test
  void rowReadsItsArgumentsUnlessItIsPure() throws IOException {
    ModelTable models = load("object a\n  f(x) output\n  g(x) pure".getBytes(UTF_8));
    assertEquals(List.of(Description.ARGUMENTS), description(models, "a.f").reads());
    assertEquals(List.of(), description(models, "a.g").reads());
  }

  @Test
  void encodingsAndLineEndsReadAlike() throws IOException {
    BuiltinObject plain = object(load(TABLE.getBytes(UTF_8)), "café");
    String windows = "\uFEFF" + TABLE.replace("\n", "\r\n");
    assertEquals(plain, object(load(windows.getBytes(UTF_8)), "café"));
    assertEquals(plain, object(load(windows.getBytes(UTF_16LE)), "café"));
    assertEquals(plain, object(load(TABLE.getBytes("windows-1252")), "café"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          hash(x) pure; 1:1: expected 'object' or 'function'
          ~  hash(x) pure; 2:3: an indented row needs a heading
          object a~  f(x); 2:7: expected what the function does
          object a~  f(x) puer; 2:8: unknown clause 'puer'
          object a~  f(x pure; 2:7: expected ')'
          object a~  f() reads 0; 2:13: arguments count from 1
          object a~  f() returns text; 2:15: 'text' is not one of
          object a~  f() returns array<number; 2:15: 'array<number' is not a type
          object a~  f() calls 1(%b%); 2:15: no table declares %b%
          object a~  f() gives number, writes 1; 2:28: 'gives' goes only with
          object a~  f() runs nothing; 2:12: no model function is named nothing
          object a~  f() runs toKey(1, 2); 2:12: toKey takes fewer constants
          object a~  f() runs toKey(1x); 2:18: '1x' is not a number
          object a~  f() runs toKey(b); 2:18: no table declares b
          object a~  name = linux; 2:10: no table declares linux
          object a~  name = "linux; 2:10: this string is not closed
          object a kind Proxy; 1:15: a table cannot make
          object a.b; 1:1: no table declares a
          object a prototype b~object b prototype a; 1:1: the prototypes of a form a cycle
          """)
  void anErrorHasPosition(String table, String message) {
    InputException error =
        assertThrows(InputException.class, () -> load(table.replace('~', '\n').getBytes(UTF_8)));
    assertTrue(error.getMessage().contains("host.models:" + message), error.getMessage());
  }

  @Test
  void damagedTableIsRefusedOrLowers() throws IOException {
    Random random = new Random(1);
    String noise = "(),=|\"#.@%\\ \n1-{";
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      StringBuilder text = new StringBuilder(TABLE);
      text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
      try {
        ModelTable models = load(text.toString().getBytes(UTF_8));
        BuiltinObject each = models.object("café.each");
        if (each != null && each.behaviour() instanceof Behaviour.Script script) {
          ModelLowering.lower(script.function(), models.source(script.function()));
        }
      } catch (InputException expected) {
        refused++;
      }
    }
    assertTrue(refused > 20 && refused < 150, "refused " + refused);
  }

  private ModelTable load(byte[] table) throws IOException {
    return ModelTable.load(List.of(Files.write(directory.resolve("host.models"), table)));
  }

  private static Description description(Models models, String id) {
    return requireNonNull(
        assertInstanceOf(Behaviour.Script.class, object(models, id).behaviour()).description());
  }

  private static BuiltinObject object(Models models, String id) {
    return requireNonNull(models.object(id), id);
  }
}
