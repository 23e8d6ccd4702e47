package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address.Shape;
import org.yoctocfa.analysis.internal.domain.Address.Sort;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/** Makes the addresses of one analysis, each once. */
public final class Addresses {
  private static final String OVERFLOW = "stack overflow";

  private record Listed(Map<Key, Property> properties) implements Address.Initial {
    @Override
    public @Nullable Property get(Key key) {
      return properties.get(key);
    }

    @Override
    public Collection<Key> keys() {
      return properties.keySet();
    }
  }

  private static final Listed EMPTY = new Listed(Map.of());
  private static final Listed UNWRITTEN = new Listed(Map.of(Key.CONTENT, Property.NONE));
  private static final Shape BINDING = new Shape(Sort.BINDING, null, null, null);
  private static final Shape SYMBOL = new Shape(Sort.ALLOCATED, null, null, null);

  private final Domain domain;
  private final KeyInterner keys;
  private final Library library;
  private final StandIns standIns;
  private final List<Address> all = new ArrayList<>();
  private final Map<Object, Address> known = new HashMap<>();
  private final Map<String, Address> named = new HashMap<>();
  private final Intrinsics globals;
  private final Address global;
  private final Value unknown;
  private final Key unknownSymbol;
  private final Property unknownProperty;

  public Addresses(Domain domain, KeyInterner keys, Library library, StandIns standIns) {
    this.standIns = standIns;
    this.domain = domain;
    this.keys = keys;
    this.library = library;
    // It comes first, so that a look at the first address of a set finds it.
    Shape shape = new Shape(Sort.UNKNOWN, ObjectKind.FUNCTION, standIns.unknown(), null);
    Address anything =
        add("unknown", shape, new Origin.Described("unknown"), CallContext.INITIAL, new Unknown());
    Property description = Property.of(domain.join(domain.anyString(), Value.UNDEFINED));
    Address symbol =
        add(
            Sort.UNKNOWN,
            new Shape(Sort.UNKNOWN, null, null, null),
            new Origin.Described("unknown symbol"),
            CallContext.INITIAL,
            new Listed(Map.of(keys.slot("description"), description)));
    this.unknown =
        domain.join(domain.join(anything.value(), symbol.value()), domain.anyPrimitive());
    this.unknownSymbol = keys.of(symbol);
    int flags =
        Property.ACCESSOR
            | Property.ENUMERABLE
            | Property.HIDDEN
            | Property.READ_ONLY
            | Property.LOCKED;
    this.unknownProperty = new Property(unknown, anything.value(), anything.value(), flags);
    Builtin builtin = library.intrinsic("globalThis");
    this.globals = new Intrinsics(builtin, this);
    this.global =
        add(builtin, shapeOf(builtin), new Origin.Library(builtin), CallContext.INITIAL, globals);
  }

  /** Each property and slot of an unknown object may hold anything. */
  private final class Unknown implements Address.Initial {
    @Override
    public Property get(Key key) {
      return key.sort() == Key.Sort.SLOT
          ? Property.of(key == Key.PROTOTYPE ? unknown.objectsOrNull() : unknown)
          : unknownProperty;
    }

    @Override
    public Collection<Key> keys() {
      return List.of();
    }
  }

  /** A proxy has nothing but slots. */
  private static final class Intercepting implements Address.Initial {
    private static final Property ANY = Property.of(Value.BOTTOM, Property.INTERCEPTED);

    @Override
    public @Nullable Property get(Key key) {
      return key.sort() == Key.Sort.SLOT ? null : ANY;
    }

    @Override
    public Collection<Key> keys() {
      return List.of();
    }

    @Override
    public boolean isProxy() {
      return true;
    }
  }

  Library library() {
    return library;
  }

  Domain domain() {
    return domain;
  }

  KeyInterner keys() {
    return keys;
  }

  public int size() {
    return all.size();
  }

  public Address withId(int id) {
    return all.get(id);
  }

  /** What something unmodelled gives. */
  public Value unknown() {
    return unknown;
  }

  /** The key of a symbol from unknown code, which may be any symbol. */
  public Key unknownSymbol() {
    return unknownSymbol;
  }

  /** A property that unknown code may have defined: to read or write it may run that code. */
  public Property unknownProperty() {
    return unknownProperty;
  }

  /** A proxy, which runs the given code when it is called. */
  public Address proxy(Site site, CallContext context, @Nullable CoreFunction code) {
    List<Object> identity = List.of(site, context, ObjectKind.PROXY);
    Address address = known.get(identity);
    ObjectKind kind = code == null ? ObjectKind.PROXY : ObjectKind.FUNCTION;
    Shape shape = new Shape(Sort.ALLOCATED, kind, code, null);
    return address != null
        ? address
        : add(identity, shape, new Origin.Made(site), context, new Intercepting());
  }

  public Address global() {
    return global;
  }

  /** Says that a global variable will be declared before anything looks for it. */
  public void willDeclareGlobal(String name) {
    globals.willDefine(keys.named(name));
  }

  public Address intrinsic(String name) {
    Address address = named.get(name);
    if (address == null) {
      address = of(library.intrinsic(name));
      named.put(name, address);
    }
    return address;
  }

  public Address of(Builtin builtin) {
    Address address = known.get(builtin);
    return address != null
        ? address
        : add(
            builtin,
            shapeOf(builtin),
            new Origin.Library(builtin),
            CallContext.INITIAL,
            new Intrinsics(builtin, this));
  }

  private static Shape shapeOf(Builtin builtin) {
    ObjectKind kind = builtin.isSymbol() ? null : builtin.kind();
    Family family = null;
    // What all functions inherit, and the global variables, stay out of what befalls a summary.
    if (kind == ObjectKind.FUNCTION && !builtin.name().equals("Function.prototype")) {
      family =
          Family.of(
              kind,
              builtin.isConstructor() ? Family.Role.BUILT_IN_CONSTRUCTOR : Family.Role.BUILT_IN);
    } else if (kind == ObjectKind.OBJECT && !builtin.name().equals("globalThis")) {
      family = Family.of(kind, Family.Role.BUILT_IN);
    }
    return new Shape(Sort.INTRINSIC, kind, null, family);
  }

  /** The errors of one type that instructions raise themselves. */
  public Address error(String type) {
    return error(type, type);
  }

  /** The RangeError of a stack that overflows, apart from all others. */
  public Address overflow() {
    return error(OVERFLOW, "RangeError");
  }

  /** The part of a value that is {@link #overflow}. */
  public Value onlyOverflow(Value value) {
    Address overflow = known.get(OVERFLOW);
    return overflow == null
        ? Value.BOTTOM
        : Value.ofObjects(value.objects().overlap(overflow.value().objects()));
  }

  private Address error(String name, String type) {
    Address address = known.get(name);
    if (address != null) {
      return address;
    }
    Map<Key, Property> properties = new LinkedHashMap<>();
    properties.put(Key.PROTOTYPE, Property.of(intrinsic(type + ".prototype").value()));
    properties.put(
        keys.named("stack"),
        new Property(
            Value.BOTTOM,
            intrinsic("getStack").value(),
            intrinsic("setStack").value(),
            Property.ACCESSOR | Property.HIDDEN));
    properties.put(keys.named("message"), Property.of(domain.anyString(), Property.HIDDEN));
    Shape shape = new Shape(Sort.ERROR, ObjectKind.ERROR, null, null);
    return add(
        name, shape, new Origin.Described(type), CallContext.INITIAL, new Listed(properties));
  }

  /** What marks the place of the built-ins that an unknown name is assumed not to select. */
  public Address assumedAway() {
    Address address = known.get(Sort.ASSUMED_AWAY);
    Shape shape = new Shape(Sort.ASSUMED_AWAY, ObjectKind.OBJECT, null, null);
    return address != null
        ? address
        : add(
            Sort.ASSUMED_AWAY,
            shape,
            new Origin.Described("inherited built-in"),
            CallContext.INITIAL,
            EMPTY);
  }

  /** A new address to merge one into, with those that later take its place. */
  public Address twin(Address like, List<Address> environment) {
    Address twin = like.twin(all.size(), environment, EMPTY);
    all.add(twin);
    return twin;
  }

  /** A symbol that no program can get, which stands for a constant. */
  public Address symbolFor(Object constant) {
    List<Object> identity = List.of(Sort.CONSTANT, constant);
    Address address = known.get(identity);
    return address != null
        ? address
        : add(
            identity,
            new Shape(Sort.CONSTANT, null, null, null),
            new Origin.Described("key"),
            CallContext.INITIAL,
            EMPTY);
  }

  /** A new summary object, for members of one family. */
  public Address summary(Family family) {
    boolean callable = family.kind() == ObjectKind.FUNCTION;
    Shape shape =
        new Shape(
            Sort.SUMMARY,
            family.kind(),
            callable ? standIns.dispatcher() : family.constructor(),
            family);
    return add(
        new Object(), shape, new Origin.Described("many objects"), CallContext.INITIAL, EMPTY);
  }

  /** The summary object that all others may collapse into. */
  public Address top() {
    Address summary = known.get(Sort.TOP);
    if (summary != null) {
      return summary;
    }
    Shape shape = new Shape(Sort.TOP, ObjectKind.FUNCTION, standIns.dispatcher(), null);
    return add(Sort.TOP, shape, new Origin.Described("any object"), CallContext.INITIAL, EMPTY);
  }

  /** The binding of a variable; {@code detail} tells several in one context apart. */
  public Address binding(Variable variable, CallContext context, Object detail) {
    List<Object> identity = List.of(variable, context, detail);
    Address address = known.get(identity);
    return address != null
        ? address
        : add(identity, BINDING, new Origin.Bound(variable), context, EMPTY);
  }

  /** The one binding of a static variable. It holds nothing until it is written. */
  public Address staticBinding(Variable variable) {
    Address address = known.get(variable);
    return address != null
        ? address
        : add(variable, BINDING, new Origin.Bound(variable), CallContext.INITIAL, UNWRITTEN);
  }

  public Address symbol(Site site, CallContext context) {
    List<Object> identity = List.of(site, context);
    Address address = known.get(identity);
    return address != null ? address : add(identity, SYMBOL, new Origin.Made(site), context, EMPTY);
  }

  /** An object that will have the definitely initialized keys before anything looks for them. */
  public Address object(Site site, CallContext context, ObjectKind kind, List<String> initialized) {
    List<Object> identity = List.of(site, context, kind, initialized.size());
    Address address = known.get(identity);
    return address != null
        ? address
        : add(
            identity,
            new Shape(Sort.ALLOCATED, kind, null, Family.of(kind, Family.Role.ORDINARY)),
            new Origin.Made(site),
            context,
            pending(initialized));
  }

  /** What {@code new} allocates for a constructor. Shared code allocates for any place. */
  public Address instance(
      Site site, CallContext context, CoreFunction constructor, List<String> initialized) {
    List<Object> identity = List.of(site, context, constructor, initialized.size());
    Address address = known.get(identity);
    if (address != null) {
      return address;
    }
    Family family = new Family(ObjectKind.OBJECT, Family.Role.ORDINARY, constructor);
    Shape shape = new Shape(Sort.ALLOCATED, ObjectKind.OBJECT, constructor, family);
    Origin origin = context.isShared() ? new Origin.Described("instance") : new Origin.Made(site);
    return add(identity, shape, origin, context, pending(initialized));
  }

  public static boolean holdsBuiltIns(Address summary) {
    Family family = summary.family();
    return family != null && family.isBuiltIn();
  }

  public static boolean isInitialPrototype(Address address) {
    Family family = address.family();
    return family != null && family.role() == Family.Role.PROTOTYPE;
  }

  /** A function object. A plain function's initial {@code prototype} is an address made with it. */
  public Address closure(
      Site site,
      CallContext context,
      CoreFunction function,
      List<Address> environment,
      List<String> initialized) {
    List<Object> identity = List.of(site, context, environment);
    Address closure = known.get(identity);
    if (closure != null) {
      return closure;
    }
    Listed initial = pending(initialized);
    int hidden = Property.HIDDEN | Property.READ_ONLY;
    CoreFunction.Header header = function.header();
    Map<Key, Property> properties = initial.properties;
    // What it is born with comes in this order, even if the program is about to set it again.
    properties.remove(Key.LENGTH);
    properties.remove(keys.named("name"));
    properties.put(Key.LENGTH, Property.of(domain.literal((double) header.length()), hidden));
    properties.put(keys.named("name"), Property.of(domain.of(header.name()), hidden));
    Shape shape =
        new Shape(
            Sort.ALLOCATED,
            ObjectKind.FUNCTION,
            function,
            Family.of(ObjectKind.FUNCTION, Family.Role.ORDINARY));
    closure = new Address(all.size(), shape, new Origin.Made(site), context, environment, initial);
    all.add(closure);
    known.put(identity, closure);
    if (function.kind() == CoreFunction.Kind.FUNCTION) {
      properties.remove(keys.named("prototype"));
      properties.put(
          keys.named("prototype"),
          Property.of(prototypeOf(closure).value(), Property.HIDDEN | Property.LOCKED));
    }
    return closure;
  }

  /** The object that a plain function is born with. */
  public Address prototypeOf(Address closure) {
    Address prototype = known.get(closure);
    if (prototype != null) {
      return prototype;
    }
    Map<Key, Property> properties = new LinkedHashMap<>();
    properties.put(Key.PROTOTYPE, Property.of(intrinsic("Object.prototype").value()));
    properties.put(keys.named("constructor"), Property.of(closure.value(), Property.HIDDEN));
    Shape shape =
        new Shape(
            Sort.ALLOCATED,
            ObjectKind.OBJECT,
            null,
            Family.of(ObjectKind.OBJECT, Family.Role.PROTOTYPE));
    return add(closure, shape, closure.origin(), closure.context(), new Listed(properties));
  }

  private Listed pending(List<String> initialized) {
    Map<Key, Property> properties = new LinkedHashMap<>();
    for (String name : initialized) {
      properties.put(keys.named(name), Property.PENDING);
    }
    return new Listed(properties);
  }

  private Address add(
      Object identity, Shape shape, Origin origin, CallContext context, Address.Initial initial) {
    Address address = new Address(all.size(), shape, origin, context, List.of(), initial);
    all.add(address);
    known.put(identity, address);
    return address;
  }
}
