package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.scope.Scope;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Node.Member;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Defines the members of one object: a literal, a class's prototype, or the class itself. */
final class Properties {
  private final Body body;
  private final boolean enumerable;
  private final List<Member> members = new ArrayList<>();

  /** For the first of a getter and a setter that stand side by side, the second. */
  private final Map<Member, Member> partners = new IdentityHashMap<>(2);

  /** Whether an accessor may have to be merged with one that is found only at run time. */
  private boolean merges;

  Properties(Body body, List<Member> all, boolean isStatic, boolean enumerable) {
    this.body = body;
    this.enumerable = enumerable;
    Set<String> accessors = new HashSet<>();
    Member previous = null;
    for (Member member : all) {
      boolean own =
          member.isStatic() == isStatic && (enumerable || isMethod(member)) && !member.isPrivate();
      if (own && previous != null && arePartners(previous, member)) {
        partners.put(previous, member);
        previous = null;
        continue;
      }
      if (own) {
        members.add(member);
        String name = name(member);
        merges |= isAccessor(member) && (name == null || !accessors.add(name));
      }
      previous = own ? member : null;
    }
  }

  static Register literal(Body body, Expression.ObjectLiteral literal) {
    Code code = body.code;
    Place place = literal.place();
    Properties properties = new Properties(body, literal.members(), false, true);
    List<Member> members = properties.members;
    Register object = code.temporary();
    Scope scope = body.unit.scopes().scope(literal);
    int mark = body.variables.enter(scope, place);
    Operand prototype = new Intrinsic("Object.prototype");
    if (!members.isEmpty() && setsPrototype(members.get(0))) {
      prototype = properties.prototype(members.remove(0));
    }
    code.emit(
        new Instruction.NewObject(
            new Site(place), object, prototype, properties.initialized(List.of())));
    if (scope != null) {
      body.variables.initialize(place, scope.bindings().get(0), object);
    }
    for (Member member : members) {
      properties.define(object, member);
    }
    body.variables.leave(scope, mark);
    return object;
  }

  /** The members that {@link #define} takes, in order. */
  List<Member> members() {
    return members;
  }

  /** The names that will be defined before anything looks at the object, with some others. */
  List<String> initialized(List<String> others) {
    if (merges) {
      return List.of();
    }
    Set<String> names = new LinkedHashSet<>(others);
    for (Member member : members) {
      String name = name(member);
      if (name != null && !setsPrototype(member) && slot(member) == null) {
        names.add(name);
      }
    }
    return List.copyOf(names);
  }

  void define(Register object, Member member) {
    Code code = body.code;
    Place place = member.place();
    Expression value = Objects.requireNonNull(member.value());
    int mark = code.mark();
    Operand slot = slot(member);
    if (member.key() == null) {
      code.perform(place, "copyProperties", object, body.expressions.value(value));
    } else if (setsPrototype(member)) {
      code.perform(place, Primitive.SET_PROTOTYPE, object, prototype(member));
    } else if (slot != null) {
      code.perform(place, Primitive.SET_SLOT, object, slot, body.expressions.value(value));
    } else {
      Operand key = body.targets.key(member.key());
      if (member.isStatic() && member.key().computed()) {
        code.perform(place, "checkStaticKey", key);
      }
      if (isAccessor(member)) {
        accessor(object, key, member);
      } else {
        Attributes attributes = enumerable ? Attributes.PLAIN : Attributes.METHOD;
        code.define(place, object, key, body.expressions.named(value, key, null), attributes);
      }
    }
    code.release(mark);
  }

  private void accessor(Register object, Operand key, Member member) {
    Member partner = partners.get(member);
    Operand first = half(key, member);
    Operand second = partner == null ? Operand.UNDEFINED : half(key, partner);
    Operand getter = member.kind() == Member.Kind.GETTER ? first : second;
    Operand setter = member.kind() == Member.Kind.GETTER ? second : first;
    Operand listed = new Constant(enumerable);
    Place place = member.place();
    if (merges) {
      body.code.perform(place, "mergeAccessor", object, key, getter, setter, listed);
    } else {
      body.code.perform(
          place,
          Primitive.DEFINE_ACCESSOR,
          object,
          key,
          getter,
          setter,
          listed,
          new Constant(true));
    }
  }

  private Operand half(Operand key, Member member) {
    Expression.Function function = (Expression.Function) Objects.requireNonNull(member.value());
    String prefix = member.kind() == Member.Kind.GETTER ? "get " : "set ";
    String name = key instanceof Constant ? prefix + Functions.constantName(key) : "";
    Register closure = Functions.closure(body, function, new Constant(name), null);
    if (name.isEmpty()) {
      body.code.perform(member.place(), "nameFunction", closure, key, new Constant(prefix));
    }
    return closure;
  }

  private Operand prototype(Member member) {
    Operand value = body.expressions.value(Objects.requireNonNull(member.value()));
    boolean isNull = value instanceof Constant constant && constant.value() == Nullish.NULL;
    return isNull || body.unit.builtIn()
        ? value
        : body.code.helper(member.place(), null, "literalPrototype", value);
  }

  private @Nullable Operand slot(Member member) {
    return body.unit.builtIn() && member.key() != null ? LibrarySyntax.slot(member.key()) : null;
  }

  private static boolean setsPrototype(Member member) {
    return member.kind() == Member.Kind.FIELD && "__proto__".equals(name(member));
  }

  private static boolean arePartners(Member first, Member second) {
    String name = name(first);
    return isAccessor(first)
        && isAccessor(second)
        && first.kind() != second.kind()
        && name != null
        && name.equals(name(second));
  }

  private static boolean isAccessor(Member member) {
    return member.kind() == Member.Kind.GETTER || member.kind() == Member.Kind.SETTER;
  }

  private static boolean isMethod(Member member) {
    return member.kind() == Member.Kind.METHOD || isAccessor(member);
  }

  /** A member's name, unless it is computed. */
  static @Nullable String name(Member member) {
    Node.Key key = member.key();
    return key != null && !key.computed() && key.name() instanceof Literal literal
        ? Functions.constantName(new Constant(literal.value()))
        : null;
  }
}
