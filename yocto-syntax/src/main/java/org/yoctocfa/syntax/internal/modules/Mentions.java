package org.yoctocfa.syntax.internal.modules;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** What the code of a file shows of its use of modules. */
public final class Mentions {
  private final Set<Request> requests = new LinkedHashSet<>();
  private boolean importMeta;
  private boolean computedRequest;
  private boolean topLevelAwait;

  Mentions(Node.Script tree) {
    String text = tree.place().source().text();
    if (text.contains("require")
        || text.contains("import")
        || (tree.module() && text.contains("await"))) {
      walk(tree, true);
    }
  }

  /** The literals that it hands to {@code import()}, or to something called {@code require}. */
  Set<Request> requests() {
    return requests;
  }

  /** Whether it may load a file that no text names. */
  public boolean computedRequest() {
    return computedRequest;
  }

  public boolean importMeta() {
    return importMeta;
  }

  public boolean topLevelAwait() {
    return topLevelAwait;
  }

  private void walk(Node node, boolean topLevel) {
    if (node instanceof Expression.Call call
        && isRequire(call.callee())
        && !call.arguments().isEmpty()) {
      addLiterals(call.arguments().get(0), false, Map.of());
    } else if (node instanceof Expression.ImportCall call) {
      boolean plain = call.options() == null;
      addLiterals(call.specifier(), true, plain ? Map.of() : Map.of("type", "json"));
    } else if (node instanceof Expression.ImportMeta) {
      importMeta = true;
    } else if (node instanceof Expression.Await
        || (node instanceof Statement.ForOf loop && loop.isAwait())) {
      topLevelAwait |= topLevel;
    }
    for (Node child : Trees.children(node)) {
      walk(child, topLevel && !(node instanceof Expression.Function));
    }
  }

  /** Also {@code module.require}, however the module was come by. */
  private static boolean isRequire(Expression callee) {
    return (callee instanceof Identifier name && name.name().equals("require"))
        || (callee instanceof Expression.Access access
            && "require".equals(constant(access.key().name())));
  }

  private void addLiterals(Expression argument, boolean isImport, Map<String, String> attributes) {
    String text = constant(argument);
    if (text != null) {
      requests.add(new Request(text, isImport, attributes));
    } else if (argument instanceof Expression.Conditional choice) {
      addLiterals(choice.consequent(), isImport, attributes);
      addLiterals(choice.alternate(), isImport, attributes);
    } else {
      computedRequest = true;
    }
  }

  /** The string that an expression plainly is, if any. */
  public static @Nullable String constant(Node node) {
    if (node instanceof Expression.Literal literal && literal.value() instanceof String text) {
      return text;
    } else if (node instanceof Expression.Template template && template.expressions().isEmpty()) {
      return template.strings().get(0);
    } else if (node instanceof Expression.Binary sum && sum.operator().equals("+")) {
      String left = constant(sum.left());
      String right = constant(sum.right());
      return left == null || right == null ? null : left + right;
    }
    return null;
  }
}
