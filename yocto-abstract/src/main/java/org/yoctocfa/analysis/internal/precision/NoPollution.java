package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * Assumes that an unknown name selects no member of a built-in prototype. Without that, {@code
 * o[k][j] = v} may write to {@code Object.prototype}, after which every read may give {@code v}.
 *
 * <p>Each place that relies on the assumption is reported. A marker takes the place of the members
 * that were left out, and a write to the marker is prototype pollution. A method that is called at
 * once, as in {@code list[name](f)}, is still found, unless it leads on to other built-ins.
 */
public final class NoPollution extends ForwardingState {
  public static final String ASSUMPTION =
      "an unknown name selects no member of a built-in prototype";

  private final AnalysisTables tables;
  private final Address marker;
  private final Map<Address, Boolean> prototypes = new HashMap<>();

  public NoPollution(State inner, AnalysisTables tables) {
    super(inner);
    this.tables = tables;
    this.marker = tables.addresses().assumedAway();
  }

  /** Notes the writes to the marker, which the rules find to have no effect. */
  public Rules watching(Rules rules) {
    return new Rules() {
      @Override
      public void step() {
        Instruction instruction = instruction();
        if (writes(instruction)
            && instruction.operands().get(0) instanceof Operand.Register object
            && register(object.index()).objects().contains(marker)) {
          Site origin = origin();
          if (origin != null) {
            tables.facts().pollutions().add(origin);
          }
        }
        rules.step();
      }

      @Override
      public void resume(Resume resume, Value returned) {
        rules.resume(resume, returned);
      }
    };
  }

  private static boolean writes(Instruction instruction) {
    return instruction instanceof Instruction.Put
        || (instruction instanceof Instruction.Operate operate
            && (operate.primitive() == Primitive.DEFINE_VALUE
                || operate.primitive() == Primitive.DEFINE_ACCESSOR));
  }

  private Instruction instruction() {
    return activation().body().at(index());
  }

  @Override
  public Property read(Address address, Key key) {
    if (address == marker) {
      return instruction() instanceof Instruction.Get && leadsOn(key)
          ? Property.of(marker.value())
          : Property.NONE;
    }
    if (key.isString()
        && key.isExact()
        && leadsOn(key)
        && isBuiltInPrototype(address)
        && hasSeveralNames()
        && super.read(address, key).equals(address.initial(key))
        && address.initial(key).mayExist()) {
      assume();
      return instruction() instanceof Instruction.Put
          ? Property.ABSENT
          : Property.of(marker.value());
    }
    boolean unknown = key == Key.ANY_NAME || key == Key.ANY_NAME.unlisted();
    if (!unknown || !isBuiltInPrototype(address) || !usesName()) {
      return super.read(address, key);
    }
    Property rest = super.read(address, key.unlisted());
    for (Key one : key.isAny() ? keys(address) : List.<Key>of()) {
      rest =
          one.sort() == key.sort()
              ? rest.merge(super.read(address, one), tables.domain().joining())
              : rest;
    }
    if (instruction() instanceof Instruction.Put put) {
      // Only the setter of __proto__ would show, and it ignores other values.
      if (!(put.value() instanceof Operand.Register value)
          || register(value.index()).hasObjects()
          || register(value.index()).mayBeNull()) {
        assume();
      }
      return rest;
    }
    assume();
    return activation().isBuiltIn()
        ? rest
        : rest.merge(Property.of(marker.value()), tables.domain().joining());
  }

  @Override
  public Collection<Key> keys(Address address) {
    Collection<Key> all = super.keys(address);
    if (!isBuiltInPrototype(address) || !usesName()) {
      return all;
    }
    boolean called =
        activation().body().isMethod(index()) && !address.description().equals("Object.prototype");
    List<Key> kept = new ArrayList<>();
    for (Key key : all) {
      if (key.sort() == Key.Sort.SYMBOL
          && !called
          && usesUnknownSymbol()
          && super.read(address, key).equals(address.initial(key))) {
        assume();
      } else if (key.sort() != Key.Sort.NAME
          || (called && !leadsOn(key))
          || !super.read(address, key).equals(address.initial(key))) {
        kept.add(key);
      }
    }
    return kept;
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    if (address != marker) {
      super.write(address, key, property, certain);
    }
  }

  private static boolean leadsOn(Key key) {
    String name = key.name();
    return key.isAny()
        || key.isUnlisted()
        || name.equals("constructor")
        || name.equals("prototype")
        || name.startsWith("__");
  }

  /** Whether the user's instruction in hand has a computed name that may be more than one. */
  private boolean hasSeveralNames() {
    if (activation().isBuiltIn()
        || !usesName()
        || !(instruction().operands().get(1) instanceof Operand.Register name)) {
      return false;
    }
    List<Object> names = tables.domain().constants(register(name.index()));
    return names == null || names.size() > 1;
  }

  private boolean usesName() {
    return instruction() instanceof Instruction.Get || instruction() instanceof Instruction.Put;
  }

  private boolean usesUnknownSymbol() {
    return instruction().operands().get(1) instanceof Operand.Register name
        && register(name.index()).mayBeUnknownSymbol();
  }

  private boolean isBuiltInPrototype(Address address) {
    return address.isBuiltIn()
        && prototypes.computeIfAbsent(address, builtIn -> isPrototype(builtIn.description()));
  }

  /** By the name of a built-in. */
  public static boolean isPrototype(String name) {
    return name.endsWith(".prototype") || name.endsWith("Prototype");
  }

  private void assume() {
    activation().use(new Activation.Unmodelled(index(), ASSUMPTION));
  }
}
