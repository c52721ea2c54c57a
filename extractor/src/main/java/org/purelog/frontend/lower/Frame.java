package org.purelog.frontend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What is known of a piece of source that runs in a call of its own. */
final class Frame {
  /** What the piece is. */
  enum Kind {
    SCRIPT,
    COMMONJS,
    MODULE,
    FUNCTION,
    ARROW,
    METHOD,
    BASE_CONSTRUCTOR,
    DERIVED_CONSTRUCTOR,
    /** The instance fields of a class, or its static fields and blocks. */
    INITIALISER
  }

  final Kind kind;
  final int offset;

  /** Its outermost scope, which holds its parameters. */
  final Scope scope;

  private final Frame top;
  private final Frame owner;

  /** The scope of its body: another one only if the parameters are not plain names. */
  Scope body;

  boolean async;
  boolean generator;

  /** Whether its parameters are being resolved. */
  boolean inParameters;

  /** Of a file: whether it has a {@code with} or a sloppy {@code eval}. */
  boolean hasObjectScopes;

  /** Of a method or an initialiser: the object from which {@code super} starts. */
  @Nullable Binding home;

  /** The offsets at which {@code arguments} is written, or handed to code that may write it. */
  final NavigableSet<Integer> exposures = new TreeSet<>();

  /** The parameters that are tied to {@code arguments}. */
  final List<Binding> tied = new ArrayList<>();

  /** The innermost scope outside it whose variables it, or a function in it, uses. */
  @Nullable Scope closesOver;

  /** The depth of the outermost scope that its own instructions name. */
  int reach = Integer.MAX_VALUE;

  Frame(Kind kind, @Nullable Scope outer, int offset) {
    this.kind = kind;
    this.offset = offset;
    this.top = outer == null ? this : outer.frame.top;
    this.owner = outer != null && kind == Kind.ARROW ? outer.frame.owner : this;
    this.scope = new Scope(outer, this, Scope.Kind.VARIABLES);
    this.body = scope;
  }

  boolean exposesBetween(int from, int to) {
    Integer exposure = tied.isEmpty() ? null : exposures.ceiling(from);
    return exposure != null && exposure < to;
  }

  /** The frame of the whole file. */
  Frame top() {
    return top;
  }

  /** The frame that gives {@code this} its meaning here. */
  Frame owner() {
    return owner;
  }

  /** Whether its {@code this} comes from a call, and is no constant. */
  boolean hasReceiver() {
    return kind != Kind.SCRIPT && kind != Kind.MODULE;
  }
}
