package org.yoctocfa.concrete.internal.library;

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

  private final Loader library;
  private final String name;
  private final Map<Object, Member> members = new LinkedHashMap<>();
  private final Map<String, Object> slots = new HashMap<>();
  private @Nullable String prototype = "Object.prototype";
  private ObjectKind kind = ObjectKind.OBJECT;
  private boolean symbol;
  private boolean constructor;
  private @Nullable Place text;
  private @Nullable CoreFunction code;

  Declared(Loader library, String name) {
    this.library = library;
    this.name = name;
  }

  static Declared symbol(Loader library, String name) {
    Declared symbol = new Declared(library, name);
    symbol.symbol = true;
    symbol.prototype = null;
    symbol.setSlot("description", name);
    return symbol;
  }

  Loader library() {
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
    if ("Object.prototype".equals(prototype) && !name.equals("Function.prototype")) {
      prototype = "Function.prototype";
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

  /** Takes over a member of another object. */
  void copy(Object key, Declared from) {
    members.put(key, Objects.requireNonNull(from.members.get(key)));
  }

  boolean has(Object key) {
    return members.containsKey(key);
  }

  /** Completes an accessor whose getter has been declared. */
  void addSetter(Object key, Object setter) {
    Member half = Objects.requireNonNull(members.get(key));
    put(key, new Member(null, half.getter(), setter, false, half.enumerable(), true));
  }

  void setPrototype(@Nullable String prototype) {
    this.prototype = prototype;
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
  public ObjectKind kind() {
    return kind;
  }

  @Override
  public @Nullable Builtin prototype() {
    return prototype == null ? null : library.intrinsic(prototype);
  }

  @Override
  public boolean isConstructor() {
    return constructor;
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
    return List.copyOf(members.keySet());
  }

  @Override
  public Builtin.@Nullable Property property(Object key) {
    Member member = members.get(key);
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
    return value instanceof Reference reference ? library.intrinsic(reference.name()) : value;
  }
}
