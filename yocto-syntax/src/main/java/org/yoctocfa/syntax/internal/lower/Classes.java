package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.ClassScope;
import org.yoctocfa.syntax.internal.scope.FunctionScope;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.ClassLiteral;
import org.yoctocfa.syntax.internal.tree.Node.Member;

/** Lowers one class. */
final class Classes {
  private final Body body;
  private final Code code;
  private final ClassLiteral node;
  private final ClassScope parts;
  private final Place place;

  Classes(Body body, ClassLiteral node) {
    this.body = body;
    this.code = body.code;
    this.node = node;
    this.parts = body.unit.scopes().classScope(node);
    this.place = node.place();
  }

  private static List<String> earlyFields(@Nullable FunctionScope initializers) {
    List<String> names = new ArrayList<>();
    for (Member field : initializers == null ? List.<Member>of() : initializers.earlyFields()) {
      if (!field.isPrivate()) {
        names.add(Objects.requireNonNull(Properties.name(field)));
      }
    }
    return List.copyOf(names);
  }

  /** Sets the fields of the constructor's class, if it has any, on a new instance. */
  static void setFields(Body body, Place place, Operand self) {
    Binding fields = body.scope.method().fields();
    if (fields != null) {
      body.code.call(place, null, body.variables.read(place, fields, null), self);
    }
    FunctionScope initializers = body.scope.initializers();
    if (initializers != null) {
      boolean useThis = initializers.input(Input.Kind.THIS) != null;
      body.code.promise(new CoreFunction.ClassFields(earlyFields(initializers), useThis));
    }
  }

  Register lower(Operand inferredName) {
    Operand name = node.name() == null ? inferredName : new Constant(node.name().name());
    Register constructor = code.temporary();
    int mark = body.variables.enter(parts.scope(), place);
    Operand parent = new Intrinsic("Function.prototype");
    Operand inherited = new Intrinsic("Object.prototype");
    if (node.parent() != null) {
      Place at = Code.before(node.parent());
      Operand value = body.expressions.value(node.parent());
      parent = code.helper(at, null, "classParent", value);
      inherited = code.helper(at, null, "classParentPrototype", value);
    }
    Properties methods = new Properties(body, node.members(), false, false);
    Properties statics = new Properties(body, node.members(), true, false);
    Register prototype = code.temporary();
    List<String> initialized = methods.initialized(List.of("constructor"));
    code.emit(new Instruction.NewObject(new Site(place), prototype, inherited, initialized));
    CoreFunction function = constructor(Functions.constantName(name));
    List<String> own = new ArrayList<>(earlyFields(parts.statics()));
    own.add("prototype");
    code.closure(place, constructor, function, parent, statics.initialized(own));
    if (!(name instanceof Constant)) {
      code.perform(place, "nameFunction", constructor, name, new Constant(""));
    }
    code.define(place, constructor, new Constant("prototype"), prototype, Attributes.FROZEN);
    code.define(place, prototype, new Constant("constructor"), constructor, Attributes.METHOD);
    body.variables.initialize(place, parts.prototype(), prototype);
    body.variables.initialize(place, parts.classObject(), constructor);
    new PrivateElements(body).declare(node.members());
    Binding fields = parts.constructor().fields();
    if (fields != null && parts.fields() != null) {
      body.variables.initialize(place, fields, initializer(parts.fields(), false));
    }
    members(methods, prototype, statics, constructor);
    if (parts.name() != null) {
      body.variables.initialize(place, parts.name(), constructor);
    }
    if (parts.statics() != null) {
      code.call(place, null, initializer(parts.statics(), true), constructor);
    }
    body.variables.leave(parts.scope(), mark);
    return constructor;
  }

  /** Defines the methods and evaluates the fields' keys, all in the order of the text. */
  private void members(
      Properties methods, Register prototype, Properties statics, Register constructor) {
    Deque<Member> nextMethods = new ArrayDeque<>(methods.members());
    Deque<Member> nextStatics = new ArrayDeque<>(statics.members());
    int mark = code.mark();
    for (Member member : node.members()) {
      Binding key = parts.keys().get(member);
      if (key != null && member.key() != null) {
        body.variables.initialize(member.place(), key, body.targets.key(member.key()));
        code.release(mark);
      } else if (member == nextMethods.peek()) {
        methods.define(prototype, nextMethods.remove());
      } else if (member == nextStatics.peek()) {
        statics.define(constructor, nextStatics.remove());
      }
    }
  }

  private CoreFunction constructor(String name) {
    boolean derived = node.parent() != null;
    CoreFunction.Kind kind =
        derived ? CoreFunction.Kind.DERIVED_CLASS : CoreFunction.Kind.BASE_CLASS;
    for (Member member : node.members()) {
      if (member.kind() == Member.Kind.CONSTRUCTOR
          && member.value() instanceof Expression.Function written) {
        return Functions.nested(body, written, name, kind, place);
      }
    }
    Body inner = body.inner(parts.constructor());
    Code own = inner.code;
    Register self;
    if (derived) {
      List<Operand> arguments = List.of(own.input(place, null, Input.Kind.REST, 0));
      Register newTarget = own.input(place, null, Input.Kind.NEW_TARGET, 0);
      Register callee = own.input(place, null, Input.Kind.CALLEE, 0);
      Register parent = own.operate(place, null, Primitive.GET_PROTOTYPE, callee);
      self = own.temporary();
      own.emit(
          new Instruction.Construct(
              new Site(place), self, parent, newTarget, arguments, true, false));
    } else {
      self = own.input(place, null, Input.Kind.THIS, 0);
    }
    setFields(inner, place, self);
    own.returnValue(place, derived ? self : Operand.UNDEFINED);
    return own.finish(new Header(place, place, name, 0, kind, Author.BUILT_IN, true));
  }

  /** Makes the function that defines the fields on its {@code this}. */
  private Register initializer(FunctionScope scope, boolean isStatic) {
    Body inner = body.inner(scope);
    Code own = inner.code;
    inner.variables.reserve(scope.parameters());
    Register self = own.input(place, null, Input.Kind.THIS, 0);
    Functions.start(inner, place, 0);
    // An object that no other code has seen cannot refuse a field.
    int unchecked = isStatic || node.parent() == null ? scope.earlyFields().size() : 0;
    PrivateElements privateNames = new PrivateElements(inner);
    boolean mayBeOld = !isStatic && node.parent() != null;
    privateNames.brand(node.members(), isStatic, self, mayBeOld);
    int mark = own.mark();
    for (Member field : fields(isStatic)) {
      Place at = field.place();
      if (field.kind() == Member.Kind.STATIC_BLOCK) {
        own.call(
            at,
            null,
            inner.expressions.value(Objects.requireNonNull(field.value())),
            Operand.UNDEFINED);
        own.release(mark);
        continue;
      }
      Binding computed = parts.keys().get(field);
      String name =
          field.isPrivate() ? privateNames.elementOf(field).name() : Properties.name(field);
      Operand key =
          computed == null
              ? new Constant(Objects.requireNonNull(name))
              : inner.variables.read(at, computed, null);
      Operand value =
          field.value() == null
              ? Operand.UNDEFINED
              : inner.expressions.named(field.value(), key, null);
      boolean checked = unchecked-- <= 0;
      if (field.isPrivate()) {
        privateNames.add(field, self, value, mayBeOld);
      } else {
        if (checked) {
          own.perform(at, "checkField", self, key);
        }
        own.define(at, self, key, value, Attributes.PLAIN);
      }
      own.release(mark);
    }
    own.returnValue(Functions.end(place), Operand.UNDEFINED);
    String name = isStatic ? "<static_initializer>" : "<instance_members_initializer>";
    Author author = body.unit.builtIn() ? Author.BUILT_IN : Author.IMPLICIT;
    Header header = new Header(place, place, name, 0, CoreFunction.Kind.METHOD, author, true);
    return code.closure(place, null, own.finish(header));
  }

  private List<Member> fields(boolean isStatic) {
    List<Member> fields = new ArrayList<>();
    for (Member member : node.members()) {
      if (member.initializes() && member.isStatic() == isStatic) {
        fields.add(member);
      }
    }
    return fields;
  }
}
