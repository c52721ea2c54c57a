package org.purelog.frontend.lower;

import org.purelog.frontend.parse.ParsedFile;

/** Lowers one frame. It holds the parts that do so, one for each group of constructs. */
final class Emitter {
  final Translation translation;
  final ParsedFile file;
  final Frame frame;
  final CodeBuilder code;

  final Environment environment;
  final JumpLowering control;
  final Bodies bodies;
  final Coroutines coroutines;
  final Statements statements;
  final Declarations declarations;
  final Loops loops;
  final Iteration iteration;
  final Patterns patterns;
  final ExpressionLowering expressions;
  final Operations operations;
  final PlaceLowering places;
  final CallLowering calls;
  final Functions functions;

  Emitter(Translation translation, Frame frame) {
    this.translation = translation;
    this.file = translation.file;
    this.frame = frame;
    this.code = new CodeBuilder(file.position(frame.offset));
    this.environment = new Environment(this);
    this.control = new JumpLowering(this);
    this.bodies = new Bodies(this);
    this.coroutines = new Coroutines(this);
    this.statements = new Statements(this);
    this.declarations = new Declarations(this);
    this.loops = new Loops(this);
    this.iteration = new Iteration(this);
    this.patterns = new Patterns(this);
    this.expressions = new ExpressionLowering(this);
    this.operations = new Operations(this);
    this.places = new PlaceLowering(this);
    this.calls = new CallLowering(this);
    this.functions = new Functions(this);
  }
}
