package org.purelog.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.purelog.cli.Cli.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.purelog.cli.Cli;
import org.purelog.cli.OnBothEngines;

/** The commands on Scheme: what they say, and what they refuse. */
class SchemeCommandsTest {
  private static final String ENGINE = "--engine=embedded";
  private static final String ACCOUNT =
      """
      (define moves 0)
      (define (balance account) (car account))
      (define (deposit! account) (set-car! account (+ (balance account) 1)))
      (define (count-move!) (set! moves (+ moves 1)))
      (define (clear-all! table) (vector-fill! table 0))
      (define (mark! accounts) (set-cdr! (vector-ref accounts 0) "x"))
      (define (pay! account) (deposit! account))
      (define mine (cons 0 '()))
      (balance mine) (pay! mine) (balance mine)
      (count-move!) (mark! (vector mine)) (clear-all! (make-vector 2 1))
      """;

  @TempDir Path directory;

  private Cli analyze(String text, String... options) {
    Cli.write(directory, "a.scm", text);
    String[] words = new String[options.length + 3];
    System.arraycopy(new String[] {"analyze", ENGINE, "a.scm"}, 0, words, 0, 3);
    System.arraycopy(options, 0, words, 3, options.length);
    return Cli.run(directory, words);
  }

  @Test
  void reasonsUseSchemesWords() {
    assertContains(
        analyze(ACCOUNT).output(),
        "reads its argument `account` by `car` at line 2, which is written at line 3",
        "changes its argument `account` by `set-car!` at line 3",
        "changes `moves` by `set!` at line 4",
        "changes its argument `table` by `vector-fill!` at line 5",
        "changes `(vector-ref accounts …)` by `set-cdr!` at line 6",
        "calls `deposit!` at line 7, which changes `account` by `set-car!` at line 3");
    assertContains(
        Cli.run(directory, "explain", ENGINE, "a.scm", "pay!").output(),
        "a.scm:3:28: deposit! writes the car of a pair",
        "a.scm:8:14: a new pair is allocated");
    assertContains(
        Cli.run(directory, "explain", ENGINE, "a.scm", "clear-all!").output(),
        "clear-all! calls vector-fill!, which writes an item of a vector;");
  }

  @OnBothEngines
  void storedFactsAnswerQueries(String engine) {
    Cli.write(directory, "a.scm", ACCOUNT);
    Cli.run(directory, "facts", ENGINE, "a.scm", "-o", "facts").output();
    String rows =
        Cli.run(directory, "query", engine, "facts", "-r", "purity", "-r", "footprint").output();
    assertContains(
        rows.replaceAll(" +", " "),
        "balance a.scm:2:1 observer",
        "deposit! a.scm:3:1 writes argument 1",
        "count-move! a.scm:4:1 writes module state");
    assertContains(Cli.run(directory, "analyze", ENGINE, "facts").output(), "by `set-car!`");
  }

  @Test
  void theDissertationsTableCountsWhatWasCalled() {
    Cli.write(directory, "a.scm", ACCOUNT + "(define (idle) 1) (define (one) 1) (one)");
    assertContains(
        Cli.run(directory, "compare", ENGINE, "a.scm", "--table=8.11", "--format=csv").output(),
        "program,called,concrete pure,",
        "a.scm,7,1,1,5,1,1,5,0,0");
  }

  @Test
  void anOpenWorldCallsWhatTheTopLevelDefines() {
    String library =
        """
        (define (twice n) (* n 2))
        (define (head pair) (car pair))
        (define (clear! pair) (set-car! pair 0))
        (define (call thunk) (thunk))
        """;
    assertContains(
        analyze(library, "--world=open").output().replaceAll(" +", " "),
        "twice pure",
        "head observer",
        "clear! procedure",
        "call procedure");
  }

  @Test
  void aNameThatNothingDefinesIsUnknownCode() {
    Cli cli =
        analyze(
            """
            (define (store! x) (remember x (lambda () (display x))))
            (define (head pair) (car pair))
            (define shared (list 1))
            (head shared) (store! shared) (head shared)
            """,
            "-v");
    assertContains(
        cli.output().replaceAll(" +", " "),
        "store! procedure",
        "(anonymous) procedure",
        "head observer");
    assertContains(cli.err(), "a.scm:1:20: unknown-code: remember is not defined");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
          (define-syntax a (syntax-rules ())) → 1:2: `define-syntax` is not supported
          (define (f) (call/cc f))            → 1:14: `call/cc` is not supported
          (map dynamic-wind '())              → 1:6: `dynamic-wind` is not supported
          (guard (e (#t 1)) 2)                → 1:2: `guard` is not supported
          (import (prefix (scheme base) s))   → 1:9: `import` of (prefix ...) is not supported
          (list #u8(1))                       → 1:7: the syntax `#u8` is not supported
          (+ 1+2i)                            → 1:4: the complex number `1+2i`
          (set! car cdr)                      → 1:7: `car` is assigned, but
          (if 1 (define a 1))                 → 1:8: `define` is syntax
          (lambda (a a) a)                    → 1:12: `a` is bound twice
          (let ((a)) a)                       → 1:7: expected a binding
          (cond (else 1) (2))                 → 1:7: `else` must be the last clause
          (if)                                → 1:1: expected (if TEST
          (f ())                              → 1:4: expected a call or a form
          `,@a                                → 1:2: `,@` must stand among
          (a (b)                              → 1:1: this list is not closed
          (a])                                → 1:3: unexpected ]
          '(a . b c)                          → 1:9: expected ) after the tail
          "a\\q"                              → 1:3: unknown escape
          (a "b                               → 1:4: this " is not closed
          (a) #| b                            → 1:5: this comment is not closed
          (a #\\nope)                         → 1:4: there is no character named `nope`
          (a ')                               → 1:4: expected a datum after '
          """)
  void whatCannotBeReadIsRefusedWithItsPosition(String text, String message) {
    analyze(text).assertFails(2, "a.scm:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '~',
      textBlock =
          """
          (list (car '()))                → 1:7 → car: expected a pair
          (vector-ref (vector 1) 1)       → 1:1 → vector-ref: the index is out of range
          (list (/ 1 0))                  → 1:7 → /: division by zero
          (define (f a) a) (f)            → 1:1 → f got the wrong number of arguments
          (letrec ((a b) (b 1)) a)        → 1:13 → b is used before its definition
          (list (error "no way" 1))       → 1:7 → no way
          """)
  void anErrorEndsTheRun(String text, String position, String message) {
    Cli cli = analyze(text, "--concrete", "-v");
    assertEquals(0, cli.exit());
    assertContains(cli.err(), "a.scm:" + position + ":", "the run ended here: " + message);
  }

  @Test
  void onlyFilesOfOneLanguageMakeAProgram() {
    Cli.write(directory, "scheme/a.scm", "1");
    Cli.write(directory, "b.js", "1");
    Cli.run(directory, "analyze", "scheme/a.scm", "b.js")
        .assertFails(2, "scheme/a.scm is Scheme and b.js is JavaScript");
    Cli.run(directory, "analyze", "scheme").assertFails(2, "name them in the order");
    Cli.run(directory, "analyze", "scheme/a.scm", "gone").assertFails(2, "gone: no such file");
    Cli.run(directory, "check", "scheme/a.scm").assertFails(2, "Scheme has no annotations");
    analyze("(".repeat(20_001)).assertFails(3, "a.scm:1:20001: lists are nested more than");
  }

  @Test
  void everyEncodingAndLineEndReadsTheSame() throws IOException {
    String text =
        """
        ; é
        (define (größe) (unless (equal? "a
        b\\
         c" (string #\\a #\\newline #\\b #\\c)) (display 1)))
        (größe)
        """;
    String expected = analyze(text, "--concrete").output();
    assertContains(expected.replaceAll(" +", " "), "a.scm:2:1 größe pure");
    assertFalse(expected.contains("display"));
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
            text.replace('\n', '\r').getBytes(StandardCharsets.UTF_16),
            text.getBytes(StandardCharsets.ISO_8859_1))) {
      Files.write(directory.resolve("a.scm"), bytes);
      assertEquals(expected, Cli.run(directory, "analyze", ENGINE, "a.scm", "--concrete").output());
    }
  }
}
