package org.yoctocfa.analysis.internal.client.details;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Effects.Location.Kind;
import org.yoctocfa.analysis.internal.client.details.Footprint.Part;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.code.Ssa;
import org.yoctocfa.concrete.internal.library.NativeEffects;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Probe;

/**
 * Stands between the transfer function and any engine, and keeps what engines forget: what each
 * probe shows, all that is ever written, and what each activation touches. It changes nothing.
 */
public final class Recording extends ForwardingState {
  private final Domain domain;
  private final Map<Probe.Subject, Map<Context, Value>> shown = new HashMap<>();
  private final Map<Address, Map<Key, Property>> written = new LinkedHashMap<>();
  private final Map<Activation, Footprint> footprints = new HashMap<>();

  public Recording(State engine, Domain domain) {
    super(engine);
    this.domain = domain;
  }

  Map<Context, Value> shownAt(Probe.Subject subject) {
    return shown.getOrDefault(subject, Map.of());
  }

  /** For each address and key, the join of all that was written, whether or not it stayed. */
  Map<Address, Map<Key, Property>> written() {
    return written;
  }

  Footprint footprint(Activation activation) {
    return footprints.computeIfAbsent(activation, unused -> new Footprint());
  }

  private Footprint footprint() {
    return footprint(activation());
  }

  private Instruction instruction() {
    return activation().body().at(index());
  }

  @Override
  public void proceed(Value result) {
    Instruction instruction = instruction();
    if (instruction.site() instanceof Probe probe) {
      shown
          .computeIfAbsent(probe.subject(), unused -> new LinkedHashMap<>(2))
          .merge(context().user(), result, domain::join);
    } else if (instruction instanceof Instruction.Native call) {
      touchInternals(call);
    } else if (instruction instanceof Instruction.Get get) {
      touchElements(get.object(), footprint().reads);
    } else if (instruction instanceof Instruction.Put put) {
      touchElements(put.object(), footprint().writes);
    }
    super.proceed(result);
  }

  private Address[] objects(Operand operand) {
    return (operand instanceof Operand.Register named ? register(named.index()) : Value.BOTTOM)
        .objects()
        .all();
  }

  /** The store holds nothing of what natives keep with an object. */
  private void touchInternals(Instruction.Native call) {
    for (int i = 0; i < call.operands().size(); i++) {
      for (Address object : objects(call.operands().get(i))) {
        footprint().reads.add(new Part(object, Kind.INTERNAL));
        if (NativeEffects.changes(call.name(), i)) {
          footprint().writes.add(new Part(object, Kind.INTERNAL));
        }
      }
    }
  }

  /** Nor does it hold the elements of typed arrays. */
  private void touchElements(Operand holder, Collection<Part> into) {
    for (Address object : objects(holder)) {
      if (object.kind() == ObjectKind.TYPED_ARRAY || object.isTop()) {
        into.add(new Part(object, Kind.ANY_PROPERTY));
        into.add(new Part(object, Kind.INTERNAL));
      }
    }
  }

  @Override
  public void leave(Value result) {
    footprint().returned = domain.join(footprint().returned, result);
    super.leave(result);
  }

  @Override
  public void raise(Value exception) {
    if (activation().body().control().handler(index()) < 0) {
      footprint().thrown = domain.join(footprint().thrown, exception);
    }
    super.raise(exception);
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    if (!callee.isBuiltIn()) {
      footprint(callee).received = domain.join(arguments.all(), footprint(callee).received);
    }
    return super.invoke(callee, arguments, resume);
  }

  @Override
  public void allocate(Address address) {
    footprint().allocations.add(address);
    super.allocate(address);
  }

  @Override
  public Property read(Address address, Key key) {
    if (isRead(instruction(), key)) {
      footprint().reads.add(Part.of(address, key));
    }
    return super.read(address, key);
  }

  @Override
  public Collection<Key> keys(Address address) {
    if (instruction() instanceof Instruction.Operate operate && !changes(operate.primitive())) {
      footprint().reads.add(new Part(address, Kind.ANY_PROPERTY));
    }
    return super.keys(address);
  }

  /** Whether the program reads here. The rules also look at the store in order to write. */
  private boolean isRead(Instruction instruction, Key key) {
    if (instruction instanceof Instruction.Load load) {
      return !isOwnCell(load.cell());
    } else if (instruction instanceof Instruction.Operate operate) {
      return !changes(operate.primitive());
    } else if (instruction instanceof Instruction.Binary binary) {
      return key.sort() != Key.Sort.SLOT || binary.operator() == BinaryOperator.INSTANCEOF;
    }
    return key.sort() != Key.Sort.SLOT
        && (instruction instanceof Instruction.Get
            || instruction instanceof Instruction.LoadGlobal
            || instruction instanceof Instruction.Construct);
  }

  private static boolean changes(Primitive primitive) {
    return switch (primitive) {
      case DEFINE_VALUE,
          DEFINE_ACCESSOR,
          APPEND,
          SET_SLOT,
          ADD_TO_SLOT,
          SET_PRIVATE,
          SET_PROTOTYPE ->
          true;
      default -> false;
    };
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    written
        .computeIfAbsent(address, unused -> new LinkedHashMap<>(4))
        .merge(key, property, (old, next) -> old.merge(next, domain.joining()));
    if (isWrite(instruction(), address, key)) {
      footprint().writes.add(Part.of(address, key));
    }
    super.write(address, key, property, certain);
  }

  /** Whether the program changes something here that may be older than the activation's call. */
  private boolean isWrite(Instruction instruction, Address address, Key key) {
    if (instruction instanceof Instruction.Store store) {
      return !isOwnCell(store.cell());
    } else if (instruction instanceof Instruction.Declare declare) {
      return declare.variable().isStatic();
    } else if (instruction instanceof Instruction.Operate operate) {
      boolean note = key.sort() == Key.Sort.SLOT && changesOnlyProperties(operate.primitive());
      return !note && address.site() != operate.site() && !isOnNewObject(operate);
    }
    boolean writes =
        instruction instanceof Instruction.Put
            || instruction instanceof Instruction.Delete
            || instruction instanceof Instruction.StoreGlobal
            || instruction instanceof Instruction.DeclareGlobal;
    return writes && key.sort() != Key.Sort.SLOT && !isOnNewObject(instruction);
  }

  /** The slots that these write are the analysis's own notes. */
  private static boolean changesOnlyProperties(Primitive primitive) {
    return switch (primitive) {
      case DEFINE_VALUE, DEFINE_ACCESSOR, APPEND, SPLICE -> true;
      default -> false;
    };
  }

  private boolean isOwnCell(int cell) {
    CoreFunction.Cells cells = activation().function().cells();
    return cell >= cells.captured() && !cells.all().get(cell).isStatic();
  }

  /** Whether the object that is written to is one that this very call has made. */
  private boolean isOnNewObject(Instruction write) {
    if (write instanceof Instruction.StoreGlobal
        || write instanceof Instruction.DeclareGlobal
        || write.operands().isEmpty()
        || !(write.operands().get(0) instanceof Operand.Register object)) {
      return false;
    }
    Ssa ssa = activation().body().ssa();
    int definition = ssa.definition(ssa.root(ssa.read(index(), object.index())));
    Instruction maker = definition < 0 ? write : activation().body().at(definition);
    return maker instanceof Instruction.NewObject
        || maker instanceof Instruction.NewArray
        || maker instanceof Instruction.NewClosure
        || (maker instanceof Instruction.Operate made && made.primitive() == Primitive.CREATE);
  }
}
