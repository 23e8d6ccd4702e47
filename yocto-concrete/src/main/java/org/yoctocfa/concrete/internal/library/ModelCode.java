package org.yoctocfa.concrete.internal.library;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.modules.Resolution;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Turns the text of a user's model into the code of built-ins. */
final class ModelCode {
  /** Runs a body once. The value is in a slot, which an analysis never takes to be undefined. */
  private static final String LOADER =
      """
      function () {
        const state = $intrinsic(%s);
        if (state.loaded !== true) {
          state.$value = $intrinsic(%s)(name => { %s });
          state.loaded = true;
        }
        return state.$value;
      }""";

  /**
   * The body of a module's model. It is passed the function that loads Node's modules.
   *
   * @param exports the names in the object literal that it returns
   * @param required the specifiers of Node's modules that it asks for
   */
  record Body(CoreFunction code, Set<String> exports, Set<String> required) {}

  private ModelCode() {}

  static CoreFunction function(String name, String text) {
    Source source = Source.of(name, "(" + text + "\n)");
    List<Statement> body = Parser.parse(source, Language.JS).body();
    if (body.size() == 1
        && body.get(0) instanceof Statement.Evaluate statement
        && statement.expression() instanceof Expression.Function function) {
      return DeepStack.call(() -> Lowering.lowerBuiltIn(function, name, CoreFunction.Kind.METHOD));
    }
    throw new SourceException(new Place(source, 1, 1), "expected one function or arrow");
  }

  static Body body(String name, String text) {
    Source source = Source.of(name, text);
    Node.Script script = Parser.parseCommonJs(source);
    Place whole = script.place();
    List<Statement> statements = script.body();
    if (statements.isEmpty()
        || !(statements.get(statements.size() - 1) instanceof Statement.Return last)
        || last.value() == null) {
      throw new SourceException(
          statements.isEmpty() ? whole : statements.get(statements.size() - 1).place(),
          "a model must end with `return` and its exports");
    }
    Expression.Function function =
        new Expression.Function(
            whole,
            Expression.Function.Form.FUNCTION,
            null,
            List.of(new Expression.Identifier(new Place(source, 0, 0), "require")),
            null,
            new Statement.Block(whole, statements),
            script.strict());
    // As the code of a module it is analyzed once, whoever asks for it.
    CoreFunction code =
        DeepStack.call(() -> Lowering.lowerBuiltIn(function, name, CoreFunction.Kind.SCRIPT));
    return new Body(code, namesIn(last.value()), required(script));
  }

  private static Set<String> namesIn(Expression exports) {
    Set<String> names = new LinkedHashSet<>(List.of("default"));
    if (exports instanceof Expression.ObjectLiteral literal) {
      for (Node.Member member : literal.members()) {
        if (member.key() != null
            && member.key().name() instanceof Expression.Literal key
            && key.value() instanceof String name) {
          names.add(name);
        }
      }
    }
    return names;
  }

  private static Set<String> required(Node root) {
    Set<String> specifiers = new LinkedHashSet<>();
    Deque<Node> unvisited = new ArrayDeque<>(List.of(root));
    while (!unvisited.isEmpty()) {
      Node node = unvisited.remove();
      unvisited.addAll(Trees.children(node));
      if (node instanceof Expression.Call call
          && call.callee() instanceof Expression.Identifier callee
          && callee.name().equals("require")) {
        if (call.arguments().size() != 1
            || !(call.arguments().get(0) instanceof Expression.Literal literal)
            || !(literal.value() instanceof String specifier)
            || !Modules.isBuiltIn(specifier)) {
          throw new SourceException(
              call.place(), "a model can require only Node's modules, by name");
        }
        specifiers.add(specifier);
      }
    }
    return specifiers;
  }

  static CoreFunction loader(String name, Body body) {
    StringBuilder cases = new StringBuilder();
    for (String specifier : body.required()) {
      String module = new Resolution.BuiltIn(Modules.modelName(specifier)).intrinsic();
      cases.append(
          "if (name === %s) return $intrinsic(%s);"
              .formatted(Printer.quoted(specifier), Printer.quoted(module)));
    }
    return function(
        name,
        LOADER.formatted(Printer.quoted(name + " state"), Printer.quoted(name + " body"), cases));
  }

  static void requireKnownNames(CoreFunction root, Library library) {
    Deque<CoreFunction> unvisited = new ArrayDeque<>(List.of(root));
    while (!unvisited.isEmpty()) {
      for (Instruction instruction : unvisited.remove().code()) {
        if (instruction instanceof Instruction.NewClosure closure) {
          unvisited.add(closure.function());
        }
        try {
          if (instruction instanceof Instruction.Native call) {
            library.nativeFunction(call.name());
          }
          for (Operand operand : instruction.operands()) {
            if (operand instanceof Operand.Intrinsic named) {
              library.intrinsic(named.name());
            }
          }
        } catch (NoSuchElementException e) {
          throw new SourceException(instruction.site().place(), String.valueOf(e.getMessage()));
        }
      }
    }
  }
}
