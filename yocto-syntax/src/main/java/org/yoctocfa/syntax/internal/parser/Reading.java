package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** One reading of one text: the parts of the grammar, and the state that they share. */
final class Reading {
  final Tokens tokens;
  final Nesting nesting;
  final boolean module;
  final Covers covers = new Covers();
  final ExpressionParser expressions;
  final OperandParser operands;
  final BindingParser bindings;
  final FunctionParser functions;
  final MemberParser members;
  final StatementParser statements;

  boolean strict;

  /** Whether {@code await} is an operator here. */
  boolean inAsync;

  /** Whether {@code yield} is an operator here. */
  boolean inGenerator;

  Reading(Source source, int from, int to, boolean module, boolean strict) {
    this.tokens = new Tokens(source, from, to, module);
    this.nesting = new Nesting(tokens);
    this.module = module;
    this.strict = strict;
    this.inAsync = module;
    this.expressions = new ExpressionParser(this);
    this.operands = new OperandParser(this);
    this.bindings = new BindingParser(this);
    this.functions = new FunctionParser(this);
    this.members = new MemberParser(this);
    this.statements = new StatementParser(this);
  }

  /** Holds a whole text to the grammar. {@link EarlyErrors} knows the other rules. */
  static Node.Script script(Source source, boolean module, boolean strict) {
    Place whole = new Place(source, 0, source.text().length());
    Reading reading = new Reading(source, 0, whole.end(), module, strict);
    List<Statement> body = new ArrayList<>();
    if (module) {
      new ModuleParser(reading).items(body);
    } else {
      reading.statements.directives(body);
      while (!reading.tokens.at(Token.END)) {
        body.add(reading.statements.item());
      }
    }
    reading.covers.finish();
    return new Node.Script(whole, body, reading.strict, module);
  }

  /** What a function or a class changes for its own code. */
  record Mode(boolean strict, boolean inAsync, boolean inGenerator) {}

  /** Enters a function, and gives the mode to {@link #restore} at its end. */
  Mode enterFunction(boolean isAsync, boolean isGenerator) {
    Mode outer = new Mode(strict, inAsync, inGenerator);
    inAsync = isAsync;
    inGenerator = isGenerator;
    return outer;
  }

  void restore(Mode mode) {
    strict = mode.strict();
    inAsync = mode.inAsync();
    inGenerator = mode.inGenerator();
  }
}
