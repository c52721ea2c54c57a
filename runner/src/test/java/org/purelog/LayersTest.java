package org.purelog;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Data flows one way, and each library stays behind one package. */
class LayersTest {
  /** A package may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "source",
          "facts",
          "js0",
          "primitive",
          "frontend",
          "models",
          "scheme",
          "machine",
          "pointsto",
          "export",
          "classfile",
          "extractor",
          "engine",
          "stored",
          "analysis",
          "report",
          "explain",
          "workbench",
          "contracts",
          "lsp",
          "api",
          "cli");

  private static JavaClasses product;

  @BeforeAll
  static void importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    String tests = LayersTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    product =
        new ClassFileImporter()
            .withImportOption(location -> !location.contains(tests))
            // The jar's entry point is built apart, for Java 8, and sees none of the product.
            .withImportOption(location -> !location.contains("org/purelog/start/"))
            .importPackages("org.purelog");
  }

  @Test
  void everyPackageHasItsPlace() {
    Set<String> found = new TreeSet<>();
    product.forEach(type -> found.add(type.getPackageName().split("\\.")[2]));
    assertEquals(new TreeSet<>(LAYERS), found);
  }

  @Test
  void noPackageUsesALaterOne() {
    for (int index = 0; index < LAYERS.size() - 1; index++) {
      noClasses()
          .that()
          .resideInAPackage(pattern(LAYERS.get(index)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(patterns(LAYERS.subList(index + 1, LAYERS.size())))
          .check(product);
    }
  }

  @Test
  void thePartsOfTheSolverFormNoCycle() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().endsWith("machine.fixpoint")
                ? SliceIdentifier.of(type.getName().split("\\$")[0])
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the classes of the solver";
          }
        };
    SlicesRuleDefinition.slices().assignedFrom(byFile).should().beFreeOfCycles().check(product);
  }

  @Test
  void theEnginesKnowNothingOfJavaScript() {
    noClasses()
        .that()
        .resideInAnyPackage(pattern("engine"), pattern("stored"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            patterns(LAYERS.subList(LAYERS.indexOf("js0"), LAYERS.indexOf("engine"))))
        .check(product);
  }

  @Test
  void theMachineKnowsNoBuiltinByName() throws IOException {
    Pattern named = Pattern.compile("\"(%\\w+%|[A-Z]\\w*\\.)[\\w.]*\"");
    List<String> found = new ArrayList<>();
    for (String layer : List.of("machine", "export", "pointsto")) {
      try (Stream<Path> files =
          Files.walk(Path.of("../extractor/src/main/java/org/purelog", layer))) {
        // The concrete machine implements the leaves that read the environment.
        for (Path file :
            files
                .filter(Files::isRegularFile)
                .filter(it -> !it.endsWith("FixedEnvironment.java"))
                .toList()) {
          named.matcher(Files.readString(file)).results().forEach(it -> found.add(it.group()));
        }
      }
    }
    // That is how a well-known symbol is shown.
    assertEquals(List.of("\"Symbol.\""), found);
  }

  @Test
  void onlyTheFrontEndSeesClosure() {
    confine("com.google.javascript..", "frontend");
  }

  @Test
  void onlyTheLanguageServerSeesItsProtocol() {
    confine("org.eclipse.lsp4j..", "lsp");
  }

  @Test
  void onlyTheCommandLineSeesTheTerminal() {
    confine("picocli..", "cli");
    confine("org.jline..", "cli");
  }

  @Test
  void onlyAnEngineStartsAProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern("engine"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class)
        .check(product);
  }

  @Test
  void theApiShowsNoInternalType() {
    int members = 0;
    for (JavaClass type : product.getPackage("org.purelog.api").getClasses()) {
      for (JavaMember member : type.getMembers()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)) {
          members++;
          for (JavaClass used : member.getAllInvolvedRawTypes()) {
            assertFalse(
                used.getName().matches("org\\.purelog\\.(?!api\\.).*"), member + " shows " + used);
          }
        }
      }
    }
    assertTrue(members > 0);
  }

  @Test
  void everyOtherPackageSaysThatItIsInternal() throws IOException {
    Set<String> packages = new TreeSet<>();
    product.forEach(type -> packages.add(type.getPackageName()));
    packages.remove("org.purelog.api");
    for (String name : packages) {
      Path info =
          Stream.of("../extractor", ".")
              .map(
                  module ->
                      Path.of(module, "src/main/java", name.replace('.', '/'), "package-info.java"))
              .filter(Files::exists)
              .findFirst()
              .orElseThrow(() -> new AssertionError(name + " has no package-info.java"));
      String text = Files.readString(info);
      assertTrue(text.contains("Internal.") && text.contains("@NullMarked"), name);
    }
  }

  private static void confine(String library, String layer) {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern(layer))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(product);
  }

  private static String pattern(String layer) {
    return "org.purelog." + layer + "..";
  }

  private static String[] patterns(List<String> layers) {
    return layers.stream().map(LayersTest::pattern).toArray(String[]::new);
  }
}
