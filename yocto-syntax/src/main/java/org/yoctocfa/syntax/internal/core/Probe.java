package org.yoctocfa.syntax.internal.core;

import org.yoctocfa.syntax.Place;

/**
 * The site of a {@code Move} that only shows a value to whoever watches: nothing reads its target.
 * Lowering adds probes on request, since many expressions have no instruction of their own.
 */
public final class Probe extends Site {
  /** What the value is to the text at the probe's place. */
  public enum Role {
    /** The value of the expression. */
    VALUE,
    /** What the call passes as {@code this}. Every call that is made shows one. */
    RECEIVER,
    /** The call's argument at a position. */
    ARGUMENT,
    /** The array of all arguments, of a call that spreads. */
    ARGUMENTS
  }

  /** What a probe shows. Lowering may copy code, so several probes may show the same. */
  public record Subject(Place place, Role role, int position) {
    public Subject(Place place, Role role) {
      this(place, role, 0);
    }
  }

  private final Subject subject;

  public Probe(Subject subject) {
    super(subject.place());
    this.subject = subject;
  }

  public Subject subject() {
    return subject;
  }
}
