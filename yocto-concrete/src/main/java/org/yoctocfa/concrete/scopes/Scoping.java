package org.yoctocfa.concrete.scopes;

import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.internal.paper.Interpreter;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.concrete.internal.scopes.Evaluator;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.tree.Node;

/** A scoping model: which environment a block and a function's body get. */
public final class Scoping implements Semantics {
  /** A function's environment delegates to the one that it was defined in. */
  public static final Scoping LEXICAL =
      new Scoping(
          "lexical",
          "A function sees the bindings where it was defined",
          (current, defining) -> defining.child());

  /** A function's environment delegates to its caller's. */
  public static final Scoping DYNAMIC =
      new Scoping(
          "dynamic",
          "A function sees the bindings of its caller",
          (current, defining) -> current.child());

  /** Entering a block or a function copies the current bindings, so outer assignments are lost. */
  public static final Scoping COPIED =
      new Scoping(
          "copied",
          "A block or a function works on a copy of the current bindings",
          (current, defining) -> current.copy());

  private final String name;
  private final String description;
  private final Evaluator.Model model;

  private Scoping(String name, String description, Evaluator.Model model) {
    this.name = name;
    this.description = description;
    this.model = model;
  }

  @Override
  public Language language() {
    return Language.SCOPES;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Outcome run(Program program, RunOptions options) {
    return run(program, options, Environment.global());
  }

  /**
   * Runs a program in an environment of yours, which keeps what the program declares. It gains
   * {@code undefined}, {@code NaN} and {@code Infinity} as immutable bindings, unless it has them.
   */
  public Outcome run(Program program, RunOptions options, Environment environment) {
    Node.Script script = ParsedProgram.of(Interpreter.require(program, Language.SCOPES)).tree();
    return StepCounter.of(
        options, run -> new Evaluator(model, run).program(script, environment).toString());
  }

  @Override
  public String toString() {
    return name;
  }
}
