package org.purelog.frontend.typescript;

/** The options of a {@code tsconfig.json} that change what a file does when it runs. */
public record CompilerOptions(
    boolean experimentalDecorators,
    boolean emitDecoratorMetadata,
    boolean useDefineForClassFields,
    boolean verbatimModuleSyntax) {
  /** What holds without a configuration: fields and decorators are the standard's. */
  public static final CompilerOptions DEFAULT = new CompilerOptions(false, false, true, false);
}
