package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.ClassLiteral;
import org.yoctocfa.syntax.internal.tree.Node.Member;

/**
 * What a private name means, in hidden variables of its class.
 *
 * @param slot names the place in an object; unlike the key, it is the same for each evaluation
 * @param key holds a new object for each evaluation of the class. Methods and accessors share one
 *     for the instances and one for the class, which marks the objects that have them
 * @param method holds the function, if the name is that of a method; so do the next two
 */
public record PrivateElement(
    String name,
    String slot,
    Binding key,
    @Nullable Binding method,
    @Nullable Binding getter,
    @Nullable Binding setter) {
  public boolean isField() {
    return method == null && getter == null && setter == null;
  }

  /** The variable for the function of one of the members that declare it. */
  public Binding function(Member member) {
    return Objects.requireNonNull(
        member.kind() == Member.Kind.GETTER
            ? getter
            : member.kind() == Member.Kind.SETTER ? setter : method);
  }

  List<Binding> bindings() {
    List<Binding> all = new ArrayList<>(List.of(key));
    for (Binding function : Arrays.asList(method, getter, setter)) {
      if (function != null) {
        all.add(function);
      }
    }
    return all;
  }

  /** Declares the private names of a class in its scope. */
  static void declare(ClassLiteral node, Scope scope) {
    Map<Boolean, PrivateElement> brands = new HashMap<>(2);
    for (Member member : node.members()) {
      if (member.key() == null || !(member.key().name() instanceof Expression.PrivateName name)) {
        continue;
      }
      Member.Kind kind = member.kind();
      PrivateElement shared = kind == Member.Kind.FIELD ? null : brands.get(member.isStatic());
      PrivateElement half = scope.privateNames.get(name.name());
      Binding function =
          kind == Member.Kind.FIELD
              ? null
              : scope.hide(name.name(), name.place(), Binding.Kind.PART);
      PrivateElement element =
          new PrivateElement(
              name.name(),
              shared == null ? name.name() + " " + name.place().start() : shared.slot,
              shared == null
                  ? scope.hide(name.name(), name.place(), Binding.Kind.PART)
                  : shared.key,
              kind == Member.Kind.METHOD ? function : null,
              kind == Member.Kind.GETTER ? function : half == null ? null : half.getter,
              kind == Member.Kind.SETTER ? function : half == null ? null : half.setter);
      scope.privateNames.put(name.name(), element);
      if (function != null) {
        brands.put(member.isStatic(), element);
      }
    }
  }
}
