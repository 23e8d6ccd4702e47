package org.yoctocfa.syntax.internal.scope;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.ClassLiteral;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;
import org.yoctocfa.syntax.internal.tree.Node.Member;

/** Walks classes. */
final class ClassResolver {
  private final Resolver resolver;

  ClassResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  void classLiteral(ClassLiteral node, boolean isDeclaration) {
    Scope scope = resolver.enter();
    Binding name = node.name() == null ? null : resolver.declare(node.name(), Binding.Kind.CONST);
    if (name != null && isDeclaration) {
      name.declared = false;
    }
    int start = resolver.uses.size();
    if (node.parent() != null) {
      resolver.expressions.walk(node.parent());
    }
    boolean leaksName = isCapturedEarly(name, start);
    Binding prototype = scope.hide("prototype", node.place(), Binding.Kind.PART);
    Binding classObject = scope.hide("class", node.place(), Binding.Kind.PART);
    Map<Member, Binding> keys = new IdentityHashMap<>();
    for (Member member : node.members()) {
      if (member.kind() == Member.Kind.FIELD && member.key() != null && member.key().computed()) {
        keys.put(member, scope.hide("key", member.place(), Binding.Kind.PART));
      }
    }
    PrivateElement.declare(node, scope);
    // Computed keys can mention private methods, so these are made first.
    for (Member member : node.members()) {
      if (member.isPrivate()) {
        resolver.expressions.key(member.key());
        if (!member.initializes() && member.value() instanceof Expression.Function method) {
          resolver.functions.expression(method, member.isStatic() ? classObject : prototype);
        }
      }
    }
    FunctionScope fields = fields(node, false, prototype, keys, null);
    FunctionScope constructor = constructor(node, prototype, fields);
    for (Member member : node.members()) {
      if (member.isPrivate()) {
        continue;
      }
      start = resolver.uses.size();
      resolver.expressions.key(member.key());
      leaksName |= isCapturedEarly(name, start);
      if (!member.initializes()
          && member.kind() != Member.Kind.CONSTRUCTOR
          && member.value() instanceof Expression.Function method) {
        resolver.functions.expression(method, member.isStatic() ? classObject : prototype);
      }
    }
    if (name != null) {
      resolver.flow.assume(name);
    }
    FunctionScope statics = fields(node, true, classObject, keys, name);
    if (leaksName && statics != null) {
      keepInertFields(statics);
    }
    resolver.result.classes.put(
        node,
        new ClassScope(scope, name, prototype, classObject, constructor, fields, statics, keys));
    exposeMembers(node);
    resolver.leave(node);
  }

  private FunctionScope constructor(
      ClassLiteral node, Binding prototype, @Nullable FunctionScope fields) {
    Expression.Function written = null;
    for (Member member : node.members()) {
      if (member.kind() == Member.Kind.CONSTRUCTOR) {
        written = (Expression.Function) member.value();
      }
    }
    FunctionScope function = written == null ? implicit(node) : resolver.functions.create(written);
    function.isDerived = node.parent() != null;
    function.home = prototype;
    function.initializers = fields;
    function.fields =
        fields != null ? resolver.scope.hide("fields", node.place(), Binding.Kind.PART) : null;
    if (written != null) {
      int start = resolver.uses.size();
      resolver.functions.walk(written);
      if (fields != null && isCapturedEarly(function.input(Input.Kind.THIS), start)) {
        keepInertFields(fields);
      }
    } else if (function.fields != null) {
      FunctionResolver.Outside outside = resolver.functions.enter(function);
      resolver.use(function.fields, true);
      resolver.functions.leave(outside);
    }
    return function;
  }

  private @Nullable FunctionScope fields(
      ClassLiteral node,
      boolean isStatic,
      Binding home,
      Map<Member, Binding> keys,
      @Nullable Binding ownName) {
    FunctionScope function = null;
    boolean early = true;
    for (Member member : node.members()) {
      if (member.isPrivate() && member.isStatic() == isStatic) {
        function = function == null ? implicit(node) : function;
        FunctionResolver.Outside outside = resolver.functions.enter(function);
        resolver.expressions.key(member.key());
        resolver.functions.leave(outside);
      }
    }
    for (Member member : node.members()) {
      if (member.initializes() && member.isStatic() == isStatic) {
        function = function == null ? implicit(node) : function;
        function.home = home;
        FunctionResolver.Outside outside = resolver.functions.enter(function);
        Binding key = keys.get(member);
        if (key != null) {
          resolver.use(key, true);
        }
        int before = resolver.uses.size();
        resolver.expressions.walk(member.value());
        early &= member.kind() == Member.Kind.FIELD && key == null;
        // A function that is merely stored cannot run until some other code looks at the object.
        if (early && !(member.value() instanceof Expression.Function)) {
          for (VariableUse use : resolver.uses.subList(before, resolver.uses.size())) {
            early &= use.binding != ownName && use.binding != function.input(Input.Kind.THIS);
          }
        }
        if (early) {
          function.earlyFields.add(member);
        }
        resolver.functions.leave(outside);
      }
    }
    return function;
  }

  /**
   * Whether, among the uses from an index on, a closure gets a variable before it has its value.
   */
  private boolean isCapturedEarly(@Nullable Binding binding, int start) {
    for (VariableUse use : resolver.uses.subList(start, resolver.uses.size())) {
      FunctionScope closure = use.through;
      if (use.binding == binding
          && closure != null
          && !use.binding.timeline.covers(closure.createdAt, closure.createdAt)) {
        return true;
      }
    }
    return false;
  }

  /** For an object that any code may see: its early fields end with the first that runs some. */
  private static void keepInertFields(FunctionScope initializers) {
    List<Member> early = initializers.earlyFields;
    for (int i = 0; i < early.size(); i++) {
      Expression value = early.get(i).value();
      if (value != null && !(value instanceof Literal) && !(value instanceof Expression.Function)) {
        early.subList(i, early.size()).clear();
      }
    }
  }

  private FunctionScope implicit(ClassLiteral node) {
    FunctionScope function = new FunctionScope(resolver.scope, node.place(), false, true);
    function.isInitializer = true;
    function.createdAt = resolver.flow.tick();
    function.exposedAt = function.createdAt;
    return function;
  }

  void exposeMembers(ClassLiteral node) {
    ClassScope parts = resolver.result.classScope(node);
    parts.constructor().exposedAt = resolver.flow.tick();
    if (parts.fields() != null) {
      parts.fields().exposedAt = resolver.flow.tick();
    }
    for (Member member : node.members()) {
      if (!member.initializes()) {
        resolver.functions.exposeOnlyNow(member.value());
      }
    }
  }
}
