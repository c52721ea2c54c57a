package org.purelog.scheme;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a program that ends without an error. Every variable holds a node: a pair whose car is a
 * number and whose cdr is a node. So any expression fits in any hole.
 */
final class RandomScheme {
  private static final int FUNCTIONS = 6;
  private static final Pattern HOLE = Pattern.compile("<(\\w)>");

  private static final String START =
      """
      (define-record-type box (make-box item) box? (item unbox set-box!))
      (define (node) (let ((made (cons 0 #f))) (set-cdr! made made) made))
      (define g (node)) (define h (node)) (define a (node)) (define b (node))
      (define v (vector g h)) (define r (make-box g)) (define s (make-string 1 #\\a))
      (define k (lambda (a) a))
      """;

  /** In these, N is a node, V a variable, S a statement and F an earlier function. */
  private static final List<String> NODES =
      List.of(
          "<V>",
          "<V>",
          "(node)",
          "(cons 1 <N>)",
          "(cons 2 <N>)",
          "(cdr <N>)",
          "(cdr <N>)",
          "(<F> <N> <N>)",
          "(<F> <N> <N>)",
          "(apply <F> <N> (list <N>))",
          "(k <N>)",
          "(begin <S> <N>)",
          "(let ((a <N>)) <S> <N>)",
          "(let ((b (node))) <S> <S> b)",
          "(if (odd? (car <N>)) <N> <N>)",
          "(if (eq? <N> <N>) <N> <N>)",
          "(or #f <N>)",
          "(if (char=? (string-ref s 0) #\\a) <N> <N>)",
          "(vector-ref v (modulo (car <N>) 2))",
          "(unbox r)",
          "(let ((r (make-box <N>))) <S> (unbox r))",
          "(let ((v (make-vector 2 <N>))) <S> (vector-ref v 1))",
          "(let ((s (string-copy s))) <S> <N>)",
          "(let ((k (lambda (b) <N>))) <N>)",
          "(cadr (map (lambda (a) <N>) (list <N> <N>)))",
          "(car (map <F> (list <N>) (list <N>)))",
          "(cadr (append (list <N>) (list <N>)))",
          "`(3 ,@(list 4) . ,<N>)",
          "(fold (lambda (a b) <N>) <N> (list <N>))",
          "((lambda rest (last rest)) <N> <N>)",
          "(call-with-values (lambda () (values <N> <N>)) <F>)",
          "(do ((i 0 (+ i 1)) (a <N> <N>)) ((= i 2) a) <S>)",
          "(let loop ((i 0) (b <N>)) (if (= i 2) b (loop (+ i 1) <N>)))");

  private static final List<String> STATEMENTS =
      List.of(
          "<N>",
          "<N>",
          "(set! <V> <N>)",
          "(set-car! <N> (+ 1 (car <N>)))",
          "(set-cdr! <N> <N>)",
          "(vector-set! v 1 <N>)",
          "(vector-fill! v <N>)",
          "(set-box! r <N>)",
          "(string-set! s 0 #\\b)",
          "(set! k (let ((b <N>)) (lambda (a) (set-car! b 1) a)))",
          "(for-each (lambda (a) <S>) (list <N>))",
          "(vector-for-each (lambda (b) <S>) v)");

  private final Random random;
  private int defined;

  RandomScheme(long seed) {
    random = new Random(seed * 1_000_003L);
  }

  String program() {
    StringBuilder text = new StringBuilder(START);
    for (; defined < FUNCTIONS; defined++) {
      text.append(fill("(define (f" + defined + " a b) <N>)\n", 3));
    }
    for (int round = 0; round < 3 * FUNCTIONS; round++) {
      text.append(fill("(f" + round % FUNCTIONS + " <N> <N>)\n", 0));
      text.append(random.nextInt(3) == 0 ? fill("<S>\n", 1) : "");
    }
    return text.toString();
  }

  private String fill(String template, int depth) {
    return HOLE.matcher(template)
        .replaceAll(hole -> Matcher.quoteReplacement(part(hole.group(1), depth)));
  }

  private String part(String kind, int depth) {
    return switch (kind) {
      case "F" -> defined == 0 ? "(lambda (a b) b)" : "f" + random.nextInt(defined);
      case "V" -> pick(List.of("a", "b", "a", "b", "g", "h"));
      case "S" -> depth < -1 ? "#f" : fill(pick(STATEMENTS), depth - 1);
      default -> fill(depth > 0 ? pick(NODES) : "<V>", depth - 1);
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
