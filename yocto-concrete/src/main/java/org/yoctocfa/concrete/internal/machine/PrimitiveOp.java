package org.yoctocfa.concrete.internal.machine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The {@link Primitive} operations, over which the library is written. */
final class PrimitiveOp extends Op {
  private final Primitive primitive;
  private final Fetch[] operands;
  private final Realm realm;
  private final Site site;

  /** The constant operands decoded: each is there if the primitive has such an operand. */
  private @Nullable ObjectKind kind;

  private @Nullable ReadCache slot;
  private @Nullable WriteCache definition;

  PrimitiveOp(Instruction.Operate operate, Realm realm) {
    super(operate);
    this.realm = realm;
    primitive = operate.primitive();
    site = operate.site();
    List<Operand> given = operate.operands();
    operands = Fetch.all(given);
    switch (primitive) {
      case CREATE -> kind = ObjectKind.valueOf(constant(given.get(0)));
      case IS_KIND -> kind = ObjectKind.valueOf(constant(given.get(1)));
      case GET_SLOT -> slot = ReadCache.own(realm.slot(constant(given.get(1))));
      case SET_SLOT, ADD_TO_SLOT -> definition = new WriteCache(realm.slot(constant(given.get(1))));
      case DEFINE_VALUE -> definition = cacheFor(given);
      default -> {}
    }
  }

  private static String constant(Operand operand) {
    return (String) ((Operand.Constant) operand).value();
  }

  /** A cache serves a definition whose name and attributes never vary, as in an object literal. */
  private static @Nullable WriteCache cacheFor(List<Operand> definition) {
    for (Operand attribute : definition.subList(3, 6)) {
      if (!(attribute instanceof Operand.Constant)) {
        return null;
      }
    }
    String name = Keys.constantName(definition.get(1));
    return name == null ? null : new WriteCache(name);
  }

  @Override
  Op run(Frame frame) {
    Object first = operands.length == 0 ? UNDEFINED : operands[0].read(frame);
    if (realm.hasProxies && first instanceof JsObject object && meetsProxy(object, frame)) {
      return slowPath(frame, primitive.proxyPath(), Fetch.readAll(operands, frame));
    }
    return give(
        frame,
        switch (primitive) {
          case CREATE -> create(AllocationOps.objectOrNull(operands[1].read(frame)));
          case IS_KIND ->
              first instanceof JsObject object
                  && (kind == ObjectKind.PROXY ? object.proxy : object.kind() == kind);
          case NEW_PROXY -> realm.newProxy(first, site);
          case STILL_HAS -> ((JsObject) first).lookUp(Keys.of(operands[1].read(frame))) != null;
          case IS_PACKED -> first instanceof JsArray array && array.isPacked();
          case HAS_ELEMENT ->
              first instanceof JsArray array
                  && array.isPacked()
                  && array.element(index(frame)) != null;
          case IS_CONSTRUCTOR -> first instanceof JsFunction function && function.isConstructor();
          case TO_OBJECT -> realm.toObject(first, site);
          case NEW_SYMBOL -> new JsSymbol(Rope.flat(first), site);
          case NEW_ERROR ->
              frame.stack.newError(
                  this, (String) first, (String) Rope.flat(operands[1].read(frame)));

          case UNLESS_DONE -> isDone((JsObject) first) ? UNDEFINED : first;
          case HAS_PRIVATE ->
              first instanceof JsObject object && privateValue(object, frame) != null;
          case GET_PRIVATE -> Objects.requireNonNull(privateValue((JsObject) first, frame));
          case GET_SLOT -> slot(first, frame);
          case CALL_UNKNOWN, CHANGE_ESCAPED, CALL_ESCAPED ->
              throw new IllegalStateException(primitive + " is only for analyses");
          case UNMODELLED ->
              throw new SourceException(frame.stack.place(this), ErrorMessages.unmodelled(first));
          case GET_PROTOTYPE -> prototype((JsObject) first);
          case IS_EXTENSIBLE -> ((JsObject) first).extensible;
          case OWN_NAMES -> array(KeyListing.ownNames((JsObject) first));
          case OWN_SYMBOLS -> array(KeyListing.ownSymbols((JsObject) first));
          case ENUMERABLE_NAMES -> array(KeyListing.enumerableNames((JsObject) first));
          case FOR_IN_NAMES -> array(KeyListing.forInNames((JsObject) first));
          case GET_PARAMETER -> ((MappedArguments) first).parameter(index(frame));
          case HAS_OWN,
              STILL_OWNS,
              OWN_VALUE,
              OWN_GETTER,
              OWN_SETTER,
              IS_ACCESSOR,
              IS_WRITABLE,
              IS_ENUMERABLE,
              IS_CONFIGURABLE ->
              query((JsObject) first, operands[1].read(frame));
          case SET_PROTOTYPE,
              PREVENT_EXTENSIONS,
              DEFINE_VALUE,
              DEFINE_ACCESSOR,
              APPEND,
              SPLICE,
              SET_SLOT,
              ADD_TO_SLOT,
              SET_PRIVATE,
              SET_PARAMETER ->
              change((JsObject) first, frame);
        });
  }

  private boolean meetsProxy(JsObject object, Frame frame) {
    if (primitive == Primitive.STILL_HAS
        && object.lookUp(Keys.of(operands[1].read(frame))) != null) {
      return false;
    }
    return primitive.followsPrototypes()
        ? object.proxyInChain() != null
        : object.proxy && primitive.proxyPath() != null;
  }

  private Object query(JsObject object, Object key) {
    Object element = object.element(Keys.smallIndex(key));
    if (element != null && primitive == Primitive.OWN_VALUE) {
      return element;
    }
    OwnProperty own = object.own(Keys.of(key));
    return switch (primitive) {
      case OWN_VALUE -> own == null || own.isAccessor() ? UNDEFINED : own.content();
      case OWN_GETTER -> own == null ? UNDEFINED : own.getter();
      case OWN_SETTER -> own == null ? UNDEFINED : own.setter();
      case IS_ACCESSOR -> own != null && own.isAccessor();
      case IS_WRITABLE -> own != null && own.isWritable();
      case IS_ENUMERABLE -> own != null && own.isEnumerable();
      case IS_CONFIGURABLE -> own != null && own.isConfigurable();
      default -> own != null;
    };
  }

  private Object change(JsObject object, Frame frame) {
    switch (primitive) {
      case SET_PROTOTYPE ->
          object.setPrototype(AllocationOps.objectOrNull(operands[1].read(frame)));
      case APPEND -> ((JsArray) object).append(operands[1].read(frame));
      case SPLICE ->
          ((JsArray) object)
              .splice(
                  index(frame),
                  Keys.smallIndex(operands[2].read(frame)),
                  (JsArray) operands[3].read(frame));
      case SET_PARAMETER ->
          ((MappedArguments) object).setParameter(index(frame), operands[2].read(frame));
      case SET_PRIVATE ->
          object.define(operands[2].read(frame), operands[3].read(frame), OwnProperty.PLAIN);
      case SET_SLOT, ADD_TO_SLOT, DEFINE_VALUE ->
          defineValue(object, operands[2].read(frame), frame);
      case DEFINE_ACCESSOR ->
          object.define(
              Keys.of(operands[1].read(frame)),
              new OwnProperty.Accessor(operands[2].read(frame), operands[3].read(frame)),
              OwnProperty.ACCESSOR | OwnProperty.attributes(false, flag(4, frame), flag(5, frame)));
      default -> object.preventExtensions();
    }
    return UNDEFINED;
  }

  private void defineValue(JsObject object, Object value, Frame frame) {
    if (definition != null && definition.write(object, value)) {
      return;
    }
    int attributes =
        primitive != Primitive.DEFINE_VALUE
            ? OwnProperty.PLAIN
            : OwnProperty.attributes(flag(3, frame), flag(4, frame), flag(5, frame));
    if (definition == null) {
      object.define(Keys.of(operands[1].read(frame)), value, attributes);
    } else {
      definition.define(object, value, attributes);
    }
  }

  private JsObject create(@Nullable JsObject prototype) {
    if (kind == ObjectKind.TYPED_ARRAY) {
      return new JsTypedArray(realm.emptyShape, prototype, site);
    }
    return kind == ObjectKind.ARRAY
        ? new JsArray(realm.arrayShape, prototype, site, JsObject.NOTHING)
        : realm.newObject(Objects.requireNonNull(kind), prototype, site);
  }

  private Object slot(Object holder, Frame frame) {
    if (holder instanceof JsSymbol symbol) {
      return symbol.description();
    }
    Object content = Objects.requireNonNull(slot).read((JsObject) holder);
    if (content == null) {
      content = realm.builtins.initialSlot((JsObject) holder, (String) operands[1].read(frame));
    }
    return content == null ? UNDEFINED : content;
  }

  /**
   * A private element is a property under a key that is no string or symbol, so nothing lists it.
   */
  private @Nullable Object privateValue(JsObject object, Frame frame) {
    Shape.Entry entry = object.find(operands[2].read(frame));
    return entry == null ? null : object.values[entry.position()];
  }

  private static boolean isDone(JsObject result) {
    Shape.Entry done = result.find("done");
    return done != null && result.values[done.position()].equals(true);
  }

  private static Object prototype(JsObject object) {
    return object.prototype == null ? Nullish.NULL : object.prototype;
  }

  private JsArray array(List<Object> elements) {
    return realm.newArray(elements.toArray(), site);
  }

  private int index(Frame frame) {
    return Keys.smallIndex(operands[1].read(frame));
  }

  private boolean flag(int operand, Frame frame) {
    return Primitives.toBoolean(operands[operand].read(frame));
  }
}
