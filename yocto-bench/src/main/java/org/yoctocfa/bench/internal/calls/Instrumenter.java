package org.yoctocfa.bench.internal.calls;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * Rewrites files so that a run tells which call reaches which function. A call announces itself
 * once its arguments are ready, and the first function that starts before it ends is its callee. So
 * a built-in is seen through, as reports see through it.
 */
public final class Instrumenter {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*");

  /**
   * Node reads a module's exports off its {@code require} calls, and {@code eval} must stay direct.
   */
  private static final Set<String> LEFT_ALONE = Set.of("require", "eval");

  private record Insertion(int offset, String text) {}

  private final List<Span> calls = new ArrayList<>();
  private final List<Span> bodies = new ArrayList<>();

  /** The text of a file, with calls of the global {@code $calls} in it. */
  public String rewrite(Path file) {
    Source source = Source.read(file);
    Rewriting rewriting = new Rewriting(file, source.text());
    return DeepStack.call(
        () -> {
          rewriting.visit(Parser.parseCommonJsOrEsModule(source), false);
          return rewriting.text();
        });
  }

  /** Reads what a run has written: on each line the number of a call, or -1, and of a function. */
  public SeenCalls read(List<String> lines) {
    Map<Span, Set<Span>> callees = new LinkedHashMap<>();
    Set<Span> entered = new LinkedHashSet<>();
    for (String line : lines) {
      String[] pair = line.split(" ", 2);
      int call = Integer.parseInt(pair[0]);
      Span body = bodies.get(Integer.parseInt(pair[1]));
      entered.add(body);
      if (call >= 0) {
        callees.computeIfAbsent(calls.get(call), unused -> new LinkedHashSet<>()).add(body);
      }
    }
    return new SeenCalls(callees, entered);
  }

  static String withoutComments(String text) {
    return COMMENT.matcher(text).replaceAll("");
  }

  private final class Rewriting {
    private final Path file;
    private final String text;
    private final List<Insertion> insertions = new ArrayList<>();

    Rewriting(Path file, String text) {
      this.file = file;
      this.text = text;
    }

    String text() {
      insertions.sort(Comparator.comparingInt(Insertion::offset));
      StringBuilder rewritten = new StringBuilder();
      int copied = 0;
      for (Insertion insertion : insertions) {
        rewritten.append(text, copied, insertion.offset).append(insertion.text);
        copied = insertion.offset;
      }
      return rewritten.append(text, copied, text.length()).toString();
    }

    /**
     * @param fragile it heads an optional chain or the operand of {@code new}, where a call around
     *     it would change the meaning
     */
    void visit(Node node, boolean fragile) {
      boolean announced = !fragile && isCall(node);
      boolean wrapped = announced || node instanceof Expression.Yield;
      if (wrapped) {
        insert(node.place().start(), " $calls.end(");
      }
      Node head = headOf(node);
      boolean fragileHead =
          fragile || node instanceof Expression.Chain || node instanceof Expression.New;
      for (Node child : Trees.children(node)) {
        if (node instanceof Expression.Function function && child == function.body()) {
          visitBody(function);
        } else {
          if (isHandler(node, child)) {
            insert(child.place().start() + 1, "$calls.end();");
          }
          visit(child, child == head && fragileHead);
        }
      }
      if (announced && node instanceof Expression.Call call) {
        announce(call, call.callee(), call.arguments());
      } else if (announced && node instanceof Expression.New call) {
        announce(call, call.callee(), call.arguments());
      }
      if (wrapped) {
        insert(node.place().end(), ")");
      }
    }

    /** The announcement is a last argument, which spreads to nothing. */
    private void announce(Node call, Node callee, List<Expression> arguments) {
      String announcement = "...$calls.begin(" + calls.size() + ")";
      calls.add(span(call));
      int end = call.place().end();
      Node last = arguments.isEmpty() ? callee : arguments.get(arguments.size() - 1);
      String rest = withoutComments(text.substring(last.place().end(), end));
      if (arguments.isEmpty() && !rest.contains("(")) {
        insert(end, "(" + announcement + ")");
      } else {
        insert(end - 1, (arguments.isEmpty() || rest.contains(",") ? "" : ",") + announcement);
      }
    }

    /** A generator's body starts at a later {@code next}, which is not a call of it. */
    private void visitBody(Expression.Function function) {
      Node body = function.body();
      String enter =
          (function.isGenerator() ? "$calls.end()," : "") + "$calls.enter(" + bodies.size() + ")";
      bodies.add(span(body));
      if (body instanceof Statement.Block block) {
        insert(afterDirectives(block), ";" + enter + ";");
        visit(body, false);
      } else {
        insert(body.place().start(), "(" + enter + ",");
        visit(body, false);
        insert(body.place().end(), ")");
      }
    }

    private Span span(Node node) {
      return new Span(file, node.place().start(), node.place().end());
    }

    private void insert(int offset, String inserted) {
      insertions.add(new Insertion(offset, inserted));
    }
  }

  private static boolean isCall(Node node) {
    return node instanceof Expression.New
        || (node instanceof Expression.Call call
            && !(call.callee() instanceof Expression.Identifier name
                && LEFT_ALONE.contains(name.name())));
  }

  /** A call that throws never reaches its own end. */
  private static boolean isHandler(Node parent, Node child) {
    return (parent instanceof Node.Catch handler && child == handler.body())
        || (parent instanceof Statement.Try attempt && child == attempt.finalizer());
  }

  private static @Nullable Node headOf(Node node) {
    if (node instanceof Expression.Call call) {
      return call.callee();
    } else if (node instanceof Expression.New call) {
      return call.callee();
    } else if (node instanceof Expression.Access access) {
      return access.object();
    } else if (node instanceof Expression.TaggedTemplate template) {
      return template.tag();
    }
    return node instanceof Expression.Chain chain ? chain.expression() : null;
  }

  private static int afterDirectives(Statement.Block body) {
    int offset = body.place().start() + 1;
    for (Statement statement : body.body()) {
      if (!(statement instanceof Statement.Evaluate evaluate
          && evaluate.expression() instanceof Expression.Literal literal
          && literal.value() instanceof String)) {
        break;
      }
      offset = statement.place().end();
    }
    return offset;
  }
}
