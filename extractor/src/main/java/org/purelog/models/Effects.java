package org.purelog.models;

import java.util.ArrayList;
import java.util.List;
import org.purelog.js0.Constant;

/** The clauses of a row that describe a function by its effects, and the script that they mean. */
final class Effects {
  private static final int ARGUMENT_LIMIT = 255;
  private static final String PRIMITIVE = "$any(\"undefined|null|boolean|number|string\")";
  private static final String ALL_ARGUMENTS = "given[$any(\"number\")]";

  private final List<String> reads = new ArrayList<>();
  private final List<String> writes = new ArrayList<>();
  private final List<String> calls = new ArrayList<>();
  private final List<String> deferred = new ArrayList<>();
  private final List<String> results = new ArrayList<>();
  private boolean environment;
  private boolean output;
  private boolean stated;
  private boolean invents;

  /** Reads the clause that starts with a word, or gives false if the word starts none. */
  boolean parse(String word, Row row, References references) {
    switch (word) {
      case "pure" -> {}
      case "environment" -> environment = true;
      case "output" -> output = true;
      case "reads" -> reads.add(subject(row.word("'this', 'arguments' or a number"), row));
      case "writes" -> writes.add(subject(row.word("'this', 'arguments' or a number"), row));
      case "calls" -> calls.add(subject(row.word("the number of an argument"), row));
      case "defers" -> deferred.add(subject(row.word("the number of an argument"), row));
      case "returns" -> results.add(result(row, references));
      default -> {
        return false;
      }
    }
    stated = true;
    return true;
  }

  boolean stated() {
    return stated;
  }

  /** Whether a leaf can have these effects. */
  boolean fitLeaf() {
    return !(environment && output)
        && reads.size() + writes.size() + calls.size() + deferred.size() + results.size() == 0;
  }

  Behaviour.Effect ofLeaf() {
    if (output) {
      return Behaviour.Effect.OUTPUT;
    }
    return environment ? Behaviour.Effect.ENVIRONMENT : Behaviour.Effect.NONE;
  }

  /** The parameters and the body of the function with this id. */
  String script(String id, boolean constructor) {
    String label = Scripts.quote(id);
    StringBuilder body = new StringBuilder("(...given) {\n");
    boolean inventsResult = results.isEmpty() ? !output || constructor : invents;
    if (inventsResult || reads.size() + writes.size() + calls.size() + deferred.size() > 0) {
      body.append("hostEnter(").append(label).append(");\n");
    } else {
      body.append("if (!$exact()) hostEnter(").append(label).append(");\n");
    }
    if (environment) {
      body.append("$environment(").append(label).append(");\n");
    }
    if (output) {
      body.append("$output(").append(label).append(");\n");
    }
    for (String subject : reads) {
      // Converting the receiver would run its toString, which may be this very function.
      body.append(
          subject.equals("this") ? "hostWalk(this, doNothing);\n" : "hostRead(" + subject + ");\n");
    }
    for (String subject : writes) {
      body.append("hostWrite(").append(subject).append(");\n");
    }
    for (String subject : calls) {
      body.append("hostCall(").append(subject).append(", this, given);\n");
    }
    for (String subject : deferred) {
      body.append("enqueueJob(() => hostCall(").append(subject).append(", this, given));\n");
    }
    if (constructor) {
      body.append("if (new.target !== undefined) return hostObject(new.target.prototype);\n");
    }
    for (int index = 0; index < results.size() - 1; index++) {
      body.append("if ($exact() || $any(\"boolean\")) return ");
      body.append(results.get(index)).append(";\n");
    }
    String fallback = output ? "undefined" : PRIMITIVE;
    body.append("return ").append(results.isEmpty() ? fallback : results.getLast());
    return body.append(";\n}").toString();
  }

  private String result(Row row, References references) {
    String word = row.word("'fresh', 'this', the number of an argument or a type");
    if (word.equals("undefined")) {
      return word;
    } else if (word.equals("this") || Character.isDigit(word.charAt(0))) {
      invents |= !results.isEmpty();
      return subject(word, row);
    }
    invents = true;
    if (word.equals("fresh")) {
      return "hostData()";
    } else if (word.equals("promise")) {
      return "hostPromise()";
    } else if (word.equals("iterator")) {
      return "hostIterator()";
    } else if (word.equals("new")) {
      String prototype = row.word("the name of a constructor") + ".prototype";
      references.object(new Constant.Builtin(prototype), row);
      return "hostObject($builtin(" + Scripts.quote(prototype) + "))";
    }
    return "$any(" + Scripts.quote(row.checkTypes(word)) + ")";
  }

  private static String subject(String word, Row row) {
    if (word.equals("this")) {
      return word;
    } else if (word.equals("arguments")) {
      return ALL_ARGUMENTS;
    }
    int number;
    try {
      number = Integer.parseInt(word);
    } catch (NumberFormatException malformed) {
      throw row.error("expected 'this', 'arguments' or the number of an argument");
    }
    if (number < 1 || number > ARGUMENT_LIMIT) {
      throw row.error("arguments count from 1 to " + ARGUMENT_LIMIT);
    }
    return "given[" + (number - 1) + "]";
  }
}
