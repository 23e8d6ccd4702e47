package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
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
 * <p>The same goes for a built-in constructor and the global object, where the program's own
 * objects may be meant as well, and for {@code constructor} and {@code __proto__} as one name of
 * several.
 *
 * <p>Each place that relies on the assumption is reported. A marker takes the place of the members
 * that were left out, and a write to the marker is prototype pollution. A method that is called at
 * once, as in {@code list[name](f)}, is still found, unless every object has it or it leads on to
 * other built-ins.
 */
public final class NoPollution extends ForwardingState {
  public static final String RULE = "prototype-pollution";
  public static final String ASSUMPTION = "a computed name selects no member of a built-in";

  /**
   * Where a proxy without a trap passes a read on. The names there are not the program's choice.
   */
  private static final String FORWARDED_READ = "proxyForwardedRead";

  private final AnalysisTables tables;
  private final Merge join;
  private final Address marker;
  private final Map<Address, Boolean> prototypes = new HashMap<>();

  public NoPollution(State inner, AnalysisTables tables) {
    super(inner);
    this.tables = tables;
    this.join = tables.domain().joining();
    this.marker = tables.addresses().assumedAway();
  }

  /** Notes the writes to the marker, which the rules find to have no effect. */
  public Rules watching(Rules rules) {
    return new Rules() {
      @Override
      public void step() {
        if (writes(instruction()) && operand(0).objects().contains(marker)) {
          notePollution();
        }
        rules.step();
      }

      @Override
      public void resume(Resume resume, Value returned) {
        rules.resume(resume, returned);
      }
    };
  }

  private void notePollution() {
    Site origin = origin();
    if (origin != null) {
      tables.facts().pollutions().add(origin);
    }
  }

  private static boolean writes(Instruction instruction) {
    return instruction instanceof Instruction.Put
        || (instruction instanceof Instruction.Operate operate
            && (operate.primitive() == Primitive.DEFINE_VALUE
                || operate.primitive() == Primitive.DEFINE_ACCESSOR));
  }

  @Override
  public Property read(Address address, Key key) {
    if (address == marker) {
      return instruction() instanceof Instruction.Get && leadsOn(key)
          ? Property.of(marker.value())
          : Property.NONE;
    } else if (!address.isBuiltIn() || !key.isString() || !usesName()) {
      return super.read(address, key);
    } else if (key == Key.ANY_NAME || key == Key.ANY_NAME.unlisted()) {
      return isShielded(address) ? readUnknown(address, key) : super.read(address, key);
    } else if (key.isExact()
        && leadsOn(key)
        && hasSeveralNames()
        && isShielded(address)
        && isOriginal(address, key)) {
      assume();
      return instruction() instanceof Instruction.Put
          ? Property.ABSENT
          : Property.of(marker.value());
    }
    return super.read(address, key);
  }

  private Property readUnknown(Address address, Key key) {
    Property rest = super.read(address, key.unlisted());
    for (Key one : key.isAny() ? keys(address) : List.<Key>of()) {
      rest = one.sort() == key.sort() ? rest.merge(super.read(address, one), join) : rest;
    }
    if (instruction() instanceof Instruction.Put) {
      // Only the setter of __proto__ would show, and it ignores other values.
      if (operand(2).hasObjects() || operand(2).mayBeNull()) {
        assume();
      }
      return rest;
    }
    assume();
    return activation().isBuiltIn() ? rest : rest.merge(Property.of(marker.value()), join);
  }

  @Override
  public Collection<Key> keys(Address address) {
    Collection<Key> all = super.keys(address);
    if (!address.isBuiltIn() || !usesName() || !isShielded(address)) {
      return all;
    }
    boolean called =
        activation().body().isMethod(index()) && !address.description().equals("Object.prototype");
    List<Key> kept = new ArrayList<>();
    for (Key key : all) {
      if (key.sort() == Key.Sort.SYMBOL
          && !called
          && operand(1).mayBeUnknownSymbol()
          && isOriginal(address, key)) {
        assume();
      } else if (key.sort() != Key.Sort.NAME
          || (called && !leadsOn(key))
          || !isOriginal(address, key)) {
        kept.add(key);
      }
    }
    return kept;
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    if (key.isAny() && address.isBuiltIn() && isMixed() && isShielded(address)) {
      assume();
      if (isPrototype(address)) {
        notePollution();
      }
    } else if (address != marker) {
      super.write(address, key, property, certain);
    }
  }

  private boolean isOriginal(Address builtIn, Key key) {
    return builtIn.initial(key).mayExist() && super.read(builtIn, key).equals(builtIn.initial(key));
  }

  private static boolean leadsOn(Key key) {
    String name = key.name();
    return key.isAny()
        || key.isUnlisted()
        || name.equals("constructor")
        || name.equals("prototype")
        || name.startsWith("__");
  }

  private boolean isShielded(Address builtIn) {
    return isPrototype(builtIn)
        || ((builtIn == tables.addresses().global()
                || (builtIn.isCallable() && builtIn.isConstructor()))
            && isMixed());
  }

  /** Whether the object of the instruction in hand may also be one of the program's own. */
  private boolean isMixed() {
    for (Address object : operand(0).objects().all()) {
      if (!object.isBuiltIn()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the user's instruction in hand has a computed name that may be more than one. A {@code
   * var} that holds one name may also seem to be undefined, which does not count.
   */
  private boolean hasSeveralNames() {
    List<Object> names = tables.domain().constants(operand(1).withoutNullish());
    return !activation().isBuiltIn() && (names == null || names.size() > 1);
  }

  private boolean usesName() {
    return (instruction() instanceof Instruction.Get || instruction() instanceof Instruction.Put)
        && !(activation().isBuiltIn()
            && activation().function().header().name().equals(FORWARDED_READ));
  }

  private Instruction instruction() {
    return activation().body().at(index());
  }

  /** Nothing for a constant. */
  private Value operand(int position) {
    List<Operand> operands = instruction().operands();
    return position < operands.size() && operands.get(position) instanceof Operand.Register register
        ? register(register.index())
        : Value.BOTTOM;
  }

  private boolean isPrototype(Address builtIn) {
    return prototypes.computeIfAbsent(builtIn, unused -> isPrototype(builtIn.description()));
  }

  /** By the name of a built-in. */
  public static boolean isPrototype(String name) {
    return name.endsWith(".prototype") || name.endsWith("Prototype");
  }

  private void assume() {
    activation().use(new Activation.Unmodelled(index(), ASSUMPTION));
  }
}
