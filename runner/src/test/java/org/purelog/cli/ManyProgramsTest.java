package org.purelog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code query} and {@code compare} on several directories of facts. */
class ManyProgramsTest extends CommandTest {
  private static final String PURE = "'function(_f, name, _, line, _), purity(_f, \"pure\")'";

  @BeforeEach
  void store() {
    write("factory.js", FACTORY);
    run("facts app.js -o one").output();
    run("facts factory.js -o two").output();
  }

  @Test
  void eachRowStartsWithItsProgramInEveryFormat() {
    String query = "query one two -e " + PURE;
    assertEquals(
        "program,name,line\none,add,2\ntwo,make,1\n", run(query + " --format csv").output());
    assertEquals(
        "program name line\none add 2\ntwo make 1\n(2 rows)\n", squeezed(run(query).output()));
    assertContains(run(query + " --format markdown").output(), "| two | make | 1 |");
    assertContains(
        run(query + " --format json").output(),
        "{\"program\": \"one\", \"name\": \"add\", \"line\": 2},\n");
  }

  @Test
  void idsAreShownAsPositionsOfTheirOwnProgram() {
    assertContains(
        squeezed(run("query one two -r purity -r reached").output()),
        "== purity\n",
        "\none add app.js:2:1 pure\n",
        "\ntwo make factory.js:1:1 pure\n",
        "== reached\n");
  }

  @Test
  void eachTakesSourcesTooAndNamesEvenOneProgram() {
    assertEquals(
        "program,name,line\nfactory.js,make,1\none,add,2\n",
        run("query --each factory.js one --format csv -e " + PURE).output());
    assertEquals(
        "program_,program\ntwo,7\n",
        run("query --each two --format csv -e 'program = 7'").output());
    run("query factory.js one -e " + PURE).assertFails(2, "joins no other path");
    run("query one two").assertFails(2, "the prompt takes one program");
  }

  @Test
  void aYesOrNoAndASizeAreGivenForEachProgram() {
    assertEquals(
        "program,holds\none,true\ntwo,false\n",
        run("query one two --format csv -e 'purity(_, \"observer\")'").output());
    write("size.dl", ".decl all(f: Code) .printsize all all(f) :- purity(f, _).");
    assertContains(squeezed(run("query one two -f size.dl").output()), "one 4\ntwo 1\n");
  }

  @Test
  void aDamagedDirectoryLosesNoOtherProgramsRows() throws IOException {
    Files.delete(directory.resolve("one/function.facts"));
    Cli query = run("query one two --format csv -e " + PURE);
    query.assertFails(2, "one: these facts are damaged");
    assertEquals("program,name,line\ntwo,make,1\n", query.out());
    Cli compare = run("compare --each one two --format csv");
    compare.assertFails(2, "one: these facts are damaged");
    assertContains(compare.out(), "\ntwo,default,1,");
  }

  @Test
  void onlyWhatNoProgramHoldsGetsAHint() {
    assertFalse(run("query one two -e 'function(f, \"make\", _, _, _)'").err().contains("hint"));
    assertContains(run("query one two -e 'purity(f, \"Pure\")'").err(), "did you mean \"pure\"?");
  }

  @Test
  void rowsThatOutgrowTheMemoryKeepTheirOrder() {
    List<String> lines =
        run("query one two -e 'n = range(0, 20000), s = \"é😀\"'").output().lines().toList();
    List<String> expected =
        IntStream.range(0, 40_000)
            .mapToObj(row -> "%-7s  %5d  é😀".formatted(row < 20_000 ? "one" : "two", row % 20_000))
            .toList();
    assertEquals(expected, lines.subList(1, lines.size() - 1));
  }

  @Test
  void compareGivesEachProgramAndSettingARow() {
    String csv = run("compare --each one two -s '--masks none' -r purity --format csv").output();
    assertTrue(csv.startsWith("program,setting,functions,"), csv);
    assertContains(
        csv,
        "\none,default,4,",
        "\ntwo,masks none,1,",
        "\n\nVerdicts that moved\nprogram,setting,position,function,before,after,reason\n",
        "\ntwo,masks none,factory.js:1:1,make,pure,procedure,",
        "\ntwo,masks none,after,make factory.js:1:1,procedure\n");
    assertFalse(run("compare --each one two").output().contains("moved"));
  }
}
