package org.yoctocfa.concrete.internal.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.parser.Parser;

/**
 * A built-in of the library's files. Its declaration is read into it before anything else sees it.
 * What it refers to is found, and its code lowered, only when asked for.
 */
final class Declared implements Builtin {
  /** Stands for the built-in of this name. */
  record Reference(String name) {}

  /** Stands for a built-in that is made when it is first asked for, under the library's lock. */
  interface Deferred {
    Builtin get();
  }

  /** A property whose value, getter and setter may be references. */
  record Member(
      @Nullable Object value,
      @Nullable Object getter,
      @Nullable Object setter,
      boolean writable,
      boolean enumerable,
      boolean configurable) {
    static Member data(Object value, boolean writable, boolean enumerable, boolean configurable) {
      return new Member(value, null, null, writable, enumerable, configurable);
    }

    static Member accessor(@Nullable Object getter, @Nullable Object setter) {
      return new Member(null, getter, setter, false, false, true);
    }
  }

  private static final Reference ORDINARY = new Reference("Object.prototype");

  private final ResourceLibrary library;
  private final String name;
  private final Map<Object, Member> members = new LinkedHashMap<>();
  private final Map<String, Object> slots = new HashMap<>();
  private @Nullable Map<Object, Member> gaps;
  private @Nullable Object prototype = ORDINARY;
  private ObjectKind kind = ObjectKind.OBJECT;
  private boolean symbol;
  private boolean constructor;
  private Copying copying = Copying.PER_CALL;
  private @Nullable Place text;
  private @Nullable CoreFunction code;

  Declared(ResourceLibrary library, String name) {
    this.library = library;
    this.name = name;
  }

  static Declared symbol(ResourceLibrary library, String name) {
    Declared symbol = new Declared(library, name);
    symbol.symbol = true;
    symbol.prototype = null;
    symbol.setSlot("description", name);
    return symbol;
  }

  ResourceLibrary library() {
    return library;
  }

  /** The full name of one of its members. */
  String nameOf(String key) {
    return key.startsWith("[") || key.startsWith("\"")
        ? name + (key.startsWith("[") ? key : "[" + key + "]")
        : name + "." + key;
  }

  void makeFunction(Place text, String ownName, int length, boolean constructor) {
    this.text = text;
    this.constructor = constructor;
    kind = ObjectKind.FUNCTION;
    if (prototype == ORDINARY && !name.equals("Function.prototype")) {
      prototype = new Reference("Function.prototype");
    }
    put("length", Member.data((double) length, false, false, true));
    put("name", Member.data(ownName, false, false, true));
    if (constructor && library.declares(name + ".prototype")) {
      put("prototype", Member.data(new Reference(name + ".prototype"), false, false, false));
    }
  }

  void put(Object key, Member member) {
    members.put(key, member);
  }

  boolean declares(Object key) {
    return members.containsKey(key);
  }

  /** The value that its declaration gives a data property, unless that is a stub. */
  @Nullable Object declared(Object key) {
    Member member = members.get(key);
    return member == null || member.value() instanceof Deferred ? null : resolve(member.value());
  }

  boolean has(Object key) {
    return declares(key) || gaps().containsKey(key);
  }

  /** The members that Node gives it, and its declaration does not. */
  private Map<Object, Member> gaps() {
    synchronized (library) {
      if (gaps == null) {
        gaps = library.gaps(this);
      }
      return gaps;
    }
  }

  /** Completes an accessor whose getter has been declared. */
  void addSetter(Object key, Object setter) {
    Member half = Objects.requireNonNull(members.get(key));
    put(key, new Member(null, half.getter(), setter, false, half.enumerable(), true));
  }

  /** A reference, something deferred, or null. */
  void setPrototype(@Nullable Object prototype) {
    this.prototype = prototype;
  }

  void setCopying(Copying copying) {
    this.copying = copying;
  }

  void setKind(ObjectKind kind) {
    this.kind = kind;
  }

  void setSlot(String slot, Object value) {
    slots.put(slot, value);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isSymbol() {
    return symbol;
  }

  @Override
  public boolean isHelper() {
    return text != null
        && text.source().text().startsWith("function " + name, text.start())
        && !((Declared) library.intrinsic("globalThis")).has(name);
  }

  @Override
  public ObjectKind kind() {
    return kind;
  }

  @Override
  public @Nullable Builtin prototype() {
    return (Builtin) resolve(prototype);
  }

  @Override
  public boolean isConstructor() {
    return constructor;
  }

  @Override
  public Copying copying() {
    return copying;
  }

  @Override
  public synchronized CoreFunction code() {
    if (code == null) {
      Place place = Objects.requireNonNull(text, name);
      code =
          Lowering.lowerBuiltIn(
              Parser.parseFunction(place.source(), place.start(), place.end()),
              name,
              constructor ? CoreFunction.Kind.FACTORY : CoreFunction.Kind.METHOD);
    }
    return code;
  }

  @Override
  public List<Object> keys() {
    List<Object> keys = new ArrayList<>(members.keySet());
    keys.addAll(gaps().keySet());
    return keys;
  }

  @Override
  public Builtin.@Nullable Property property(Object key) {
    Member member = declares(key) ? members.get(key) : gaps().get(key);
    return member == null
        ? null
        : new Builtin.Property(
            resolve(member.value()),
            (Builtin) resolve(member.getter()),
            (Builtin) resolve(member.setter()),
            member.writable(),
            member.enumerable(),
            member.configurable());
  }

  @Override
  public @Nullable Object slot(String slot) {
    return resolve(slots.get(slot));
  }

  @Override
  public String toString() {
    return name;
  }

  private @Nullable Object resolve(@Nullable Object value) {
    if (value instanceof Deferred deferred) {
      synchronized (library) {
        return deferred.get();
      }
    }
    return value instanceof Reference reference ? library.intrinsic(reference.name()) : value;
  }
}
