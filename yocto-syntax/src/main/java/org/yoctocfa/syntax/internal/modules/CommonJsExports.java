package org.yoctocfa.syntax.internal.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** The names that Node finds in a CommonJS file, by the look of its text, for an import of it. */
final class CommonJsExports {
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> behindGetters = new HashSet<>();
  private final List<String> reexports = new ArrayList<>();

  /** The variables that hold what was required, and its specifier. */
  private final Map<String, String> required = new HashMap<>();

  private CommonJsExports() {}

  /** With {@code default}, which is {@code module.exports} itself. */
  static Set<String> of(ModuleFile file) {
    Set<String> names = new LinkedHashSet<>(List.of("default"));
    collect(file, names, new HashSet<>());
    return names;
  }

  private static void collect(ModuleFile file, Set<String> names, Set<ModuleFile> seen) {
    if (!seen.add(file) || file.tree().module() || file.filename().endsWith(".json")) {
      return;
    }
    CommonJsExports found = new CommonJsExports();
    found.walk(file.tree());
    found.names.removeAll(found.behindGetters);
    names.addAll(found.names);
    for (String specifier : found.reexports) {
      if (file.requests().get(Request.require(specifier)) instanceof ModuleFile other) {
        collect(other, names, seen);
      }
    }
  }

  private void walk(Node node) {
    if (node instanceof Expression.Assignment assignment && assignment.operator().equals("=")) {
      assign(assignment.target(), assignment.value());
    } else if (node instanceof Node.Declarator declarator
        && declarator.target() instanceof Identifier name
        && declarator.initializer() instanceof Expression.Call call) {
      boolean wrapped = call.callee().place().text().equals("_interopRequireWildcard");
      String specifier = specifier(wrapped ? argument(call, 0) : call);
      if (specifier != null) {
        required.put(name.name(), specifier);
      }
    } else if (node instanceof Expression.Call call) {
      call(call);
    }
    for (Node child : Trees.children(node)) {
      walk(child);
    }
  }

  private void assign(Pattern target, Expression value) {
    if (isMember(target, "module", "exports")) {
      reexports.clear();
      reexport(specifier(value));
      if (value instanceof Expression.ObjectLiteral literal) {
        literal(literal);
      }
    } else if (target instanceof Expression.Access access && isExports(access.object())) {
      add(Mentions.constant(access.key().name()));
    }
  }

  /** Node reads no further than the first member whose value is more than a word. */
  private void literal(Expression.ObjectLiteral literal) {
    for (Node.Member member : literal.members()) {
      Expression value = Objects.requireNonNull(member.value());
      Node.Key key = member.key();
      if (key == null) {
        reexport(specifier(value));
        if (!(value instanceof Identifier) && specifier(value) == null) {
          return;
        }
        continue;
      }
      String text = value.place().text();
      boolean accessor =
          member.kind() == Node.Member.Kind.GETTER || member.kind() == Node.Member.Kind.SETTER;
      if (key.computed() || accessor || !Character.isJavaIdentifierStart(text.charAt(0))) {
        return;
      }
      add(Mentions.constant(key.name()));
      if (!(value instanceof Identifier || value instanceof Expression.Literal)) {
        return;
      }
    }
  }

  /** What TypeScript and Babel write for exports and for {@code export *}. */
  private void call(Expression.Call call) {
    Expression callee = call.callee();
    String name = callee instanceof Identifier plain ? plain.name() : null;
    name = callee instanceof Expression.Access access ? keyOf(access) : name;
    if ("__exportStar".equals(name) || "__export".equals(name)) {
      reexport(specifier(argument(call, 0)));
    } else if (isMember(callee, "Object", "defineProperty") && isExports(argument(call, 0))) {
      String key = Mentions.constant(argument(call, 1));
      if (key != null) {
        (isPlainDescriptor(argument(call, 2)) ? names : behindGetters).add(key);
      }
    } else if ("forEach".equals(name)
        && callee instanceof Expression.Access access
        && access.object() instanceof Expression.Call keys
        && isMember(keys.callee(), "Object", "keys")
        && argument(keys, 0) instanceof Identifier source
        && argument(call, 0).place().text().contains("__esModule")) {
      reexport(required.get(source.name()));
    }
  }

  /** A value, or a getter that only reads a variable or one of its properties. */
  private static boolean isPlainDescriptor(Expression descriptor) {
    if (!(descriptor instanceof Expression.ObjectLiteral literal) || literal.members().isEmpty()) {
      return false;
    }
    List<Node.Member> members = literal.members();
    Node.Member first =
        members.get(members.size() > 1 && members.get(0).hasName("enumerable") ? 1 : 0);
    if (first.hasName("get")
        && first.value() instanceof Expression.Function getter
        && getter.form() != Expression.Function.Form.ARROW
        && getter.body() instanceof Statement.Block block
        && block.body().size() == 1
        && block.body().get(0) instanceof Statement.Return exit) {
      Node read = exit.value() instanceof Expression.Access access ? access.object() : exit.value();
      return read instanceof Identifier;
    }
    return first.hasName("value");
  }

  private void add(@Nullable String name) {
    if (name != null) {
      names.add(name);
    }
  }

  private void reexport(@Nullable String specifier) {
    if (specifier != null) {
      reexports.add(specifier);
    }
  }

  /** The call itself stands in for an argument that is missing. */
  private static Expression argument(Expression.Call call, int index) {
    return index < call.arguments().size() ? call.arguments().get(index) : call;
  }

  private static @Nullable String specifier(Node node) {
    return node instanceof Expression.Call call && isName(call.callee(), "require")
        ? Mentions.constant(argument(call, 0))
        : null;
  }

  private static boolean isExports(Node node) {
    return isName(node, "exports") || isMember(node, "module", "exports");
  }

  private static boolean isMember(Node node, String object, String key) {
    return node instanceof Expression.Access access
        && isName(access.object(), object)
        && key.equals(keyOf(access));
  }

  private static @Nullable String keyOf(Expression.Access access) {
    return Mentions.constant(access.key().name());
  }

  private static boolean isName(Node node, String name) {
    return node instanceof Identifier identifier && identifier.name().equals(name);
  }
}
