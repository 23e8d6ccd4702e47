package org.yoctocfa.syntax.internal.parser;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/** The private names that the enclosing classes declare. */
final class PrivateNames {
  /** How many of the classes declare each name. */
  private final Map<String, Integer> counts = new HashMap<>();

  PrivateNames(Set<String> outermost) {
    add(outermost, 1);
  }

  /** Enters the body of a class, and gives its names for {@link #leave}. */
  Set<String> enter(Expression.ClassLiteral node) {
    Map<String, List<Node.Member>> declared = new HashMap<>();
    for (Node.Member member : node.members()) {
      if (member.key() != null && member.key().name() instanceof Expression.PrivateName name) {
        Errors.refuseIf(
            name.name().equals("#constructor"), name, "A member cannot be named '#constructor'");
        List<Node.Member> earlier = declared.put(name.name(), List.of(member));
        if (earlier != null) {
          if (earlier.size() > 1 || !isAccessorPair(earlier.get(0), member)) {
            throw ReservedWords.redeclared(name.name(), name.place());
          }
          declared.put(name.name(), List.of(earlier.get(0), member));
        }
      }
    }
    add(declared.keySet(), 1);
    return declared.keySet();
  }

  void leave(Set<String> names) {
    add(names, -1);
  }

  void checkUse(Expression.PrivateName node) {
    if (counts.getOrDefault(node.name(), 0) == 0) {
      throw Errors.at(node.place(), "'" + node.name() + "' is not declared in an enclosing class");
    }
  }

  private void add(Set<String> names, int change) {
    for (String name : names) {
      counts.put(name, counts.getOrDefault(name, 0) + change);
    }
  }

  private static boolean isAccessorPair(Node.Member a, Node.Member b) {
    return isAccessor(a) && isAccessor(b) && a.kind() != b.kind() && a.isStatic() == b.isStatic();
  }

  private static boolean isAccessor(Node.Member member) {
    return member.kind() == Node.Member.Kind.GETTER || member.kind() == Node.Member.Kind.SETTER;
  }
}
