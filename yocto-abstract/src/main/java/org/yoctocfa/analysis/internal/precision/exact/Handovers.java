package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.solver.global.Continuation;
import org.yoctocfa.analysis.internal.solver.global.GlobalEngine;
import org.yoctocfa.analysis.internal.solver.global.Merging;
import org.yoctocfa.analysis.internal.solver.global.Region;
import org.yoctocfa.analysis.internal.solver.global.Summaries;
import org.yoctocfa.syntax.internal.core.Site;

/** Takes exact calls to the global engine, and what it has found back to exact paths. */
final class Handovers {
  /** One use of the global engine, and the store that it starts from. */
  record Handover(GlobalEngine engine, Region region, ExactStore store) {}

  /** What it costs to merge an object into a summary, in steps. */
  private static final int STEPS_TO_MERGE = 4;

  private final AnalysisTables tables;
  private final Domain domain;
  private final Function<Summaries, Merging> mergings;
  private final Map<Site, Value> computed;
  private final Map<String, Long> statistics = new LinkedHashMap<>();
  private final Map<Address, AddressSet> members = new HashMap<>();
  private final Map<Address, Address> summaries = new HashMap<>();
  private @Nullable GlobalEngine running;
  private int count;

  Handovers(
      AnalysisTables tables, Function<Summaries, Merging> mergings, Map<Site, Value> computed) {
    this.tables = tables;
    this.domain = tables.domain();
    this.mergings = mergings;
    this.computed = computed;
    for (String name : List.of("states", "steps", "stores", "pooledAddresses")) {
      statistics.put(name, 0L);
    }
  }

  /** Leaves the calls as they are, in case the engine is given up. */
  Handover start(List<ExactCall> calls, int first, int last) {
    List<ExactStore> stores = new ArrayList<>();
    List<Continuation> continuations = new ArrayList<>();
    for (ExactCall call : calls) {
      ExactCall caller = continuations.isEmpty() ? null : call.caller;
      List<Continuation.Start> starts = new ArrayList<>();
      for (Path path : call.pending.values()) {
        if (caller != null || (path.index >= first && path.index <= last)) {
          starts.add(new Continuation.Start(path.index, path.registers));
          stores.add(path.store);
        }
      }
      continuations.add(
          new Continuation(
              call.activation,
              call.context.copy(),
              call.arguments,
              caller == null ? null : caller.activation,
              caller == null ? 0 : caller.waiting,
              caller == null ? new Value[0] : caller.waitingRegisters,
              call.resume,
              starts,
              call.notes,
              result(caller == null ? null : call.returned, stores),
              result(caller == null ? null : call.thrown, stores)));
    }
    ExactStore store = stores.get(0).fork();
    for (ExactStore other : stores.subList(1, stores.size())) {
      store.join(other.fork(), domain.joining());
    }
    GlobalEngine engine = new GlobalEngine(tables, store, mergings);
    running = engine;
    count++;
    return new Handover(engine, engine.takeOver(continuations, first, last), store);
  }

  private static Value result(@Nullable Path end, List<ExactStore> stores) {
    if (end == null) {
      return Value.BOTTOM;
    }
    stores.add(end.store);
    return end.registers[0];
  }

  /** Keeps what the reports need of an engine, and gives the steps that it took. */
  long end(Handover handover) {
    GlobalEngine engine = handover.engine;
    engine.computed().forEach((site, value) -> computed.merge(site, value, domain::join));
    engine.statistics().forEach((name, number) -> statistics.merge(name, number, Long::sum));
    for (Address summary : engine.summaryObjects()) {
      List<Value> all = new ArrayList<>();
      for (Address member : engine.membersOf(summary)) {
        all.add(member.value());
        summaries.putIfAbsent(member, summary);
      }
      members.merge(summary, domain.join(all, Value.BOTTOM).objects(), AddressSet::union);
    }
    running = null;
    return engine.statistics().getOrDefault("steps", 0L)
        + STEPS_TO_MERGE * engine.statistics().getOrDefault("pooledAddresses", 0L);
  }

  /**
   * Passes on the paths that go on in the call, and those that have left it by a throw or a return.
   */
  void forEachExit(
      Handover handover, ExactCall call, Consumer<Path> onward, BiConsumer<Boolean, Path> out) {
    Map<AddressSet, AddressSet> expanded = new HashMap<>();
    UnaryOperator<Value> expand =
        value ->
            value.objects().hasSummary()
                ? value.withObjects(expanded.computeIfAbsent(value.objects(), this::expand))
                : value;
    ExactStore store = handover.store;
    for (Address address : handover.region.allocated()) {
      store.allocate(address, true);
    }
    handover.engine.forEachWrite(
        (address, key, property) -> {
          if (address.isUnknown() && key.isEscapedMember()) {
            listEscaped(store, address, tables.addresses().withId(key.escapedId()));
          } else {
            store.write(
                address,
                key,
                new Property(
                    expand.apply(property.value()),
                    expand.apply(property.getters()),
                    expand.apply(property.setters()),
                    property.flags()),
                false);
          }
        });
    handover
        .region
        .notes()
        .forEach(
            (index, notes) ->
                notes
                    .cases()
                    .forEach(
                        (name, value) ->
                            call.notes(index).add(name, expand.apply(value), domain.joining())));
    for (Continuation.Start exit : handover.region.exits()) {
      Value[] registers = exit.registers();
      Arrays.setAll(registers, r -> expand.apply(registers[r]));
      onward.accept(new Path(exit.index(), registers, store.fork()));
    }
    for (boolean throwing : List.of(true, false)) {
      Value value = handover.engine.outcome(!throwing);
      if (!value.isBottom()) {
        out.accept(throwing, new Path(0, new Value[] {expand.apply(value)}, store.fork()));
      }
    }
  }

  /** The slots that list what has escaped name their objects, so a summary needs one for each. */
  private void listEscaped(ExactStore store, Address unknown, Address escaped) {
    for (Address object : expand(escaped.value().objects()).all()) {
      tables.facts().escaped().add(object);
      store.write(unknown, tables.keys().escaped(object), Property.of(object.value()), false);
    }
  }

  /** An exact store knows no summary objects. */
  private AddressSet expand(AddressSet set) {
    AddressSet all = set.filter(address -> !address.isSummary());
    for (Address address : set.all()) {
      all = all.union(members.getOrDefault(address, AddressSet.EMPTY));
    }
    return all;
  }

  GlobalEngine running() {
    return Objects.requireNonNull(running);
  }

  List<Address> membersOf(Address summary) {
    return Arrays.asList(members.getOrDefault(summary, AddressSet.EMPTY).all());
  }

  @Nullable Address summaryOf(Address member) {
    return summaries.get(member);
  }

  int count() {
    return count;
  }

  long steps() {
    return statistics.getOrDefault("steps", 0L);
  }

  Map<String, Long> statistics() {
    return statistics;
  }
}
