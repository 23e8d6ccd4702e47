package org.yoctocfa.bench.internal.rivals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.assembly.Assembly;
import org.yoctocfa.analysis.internal.assembly.Solver;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.solver.Collector;
import org.yoctocfa.bench.internal.measure.CallEdges;
import org.yoctocfa.bench.internal.programs.BenchPrograms;

/** What the transfer function asks of an engine at the start of a real analysis. */
final class StoreTraffic {
  private static final int MOST_EVENTS = 100_000;

  enum Kind {
    READ,
    WRITE,
    /** The store flows to the target of a jump, or into a function. */
    JOIN
  }

  /**
   * @param cell an address with a key, numbered densely
   * @param place an instruction of an activation, numbered densely
   */
  record Event(Kind kind, int address, int cell, int place) {}

  /** The objects that an instruction has given so far, and those that it gives now. */
  record Union(AddressSet old, AddressSet next) {}

  final List<Event> events = new ArrayList<>();
  final List<Union> unions = new ArrayList<>();
  final Map<List<Integer>, Integer> cells = new HashMap<>();
  final Map<List<Integer>, Integer> places = new HashMap<>();

  StoreTraffic(String program, Store store) {
    Solver.solve(
        CallEdges.lower(BenchPrograms.parse(program)),
        new Assembly(Configuration.defaults().withStore(store)).setup(),
        (steps, activations) -> events.size() < MOST_EVENTS,
        (tables, engine) -> new Tap(engine),
        Collector.REACHABLE);
  }

  private static int number(Map<List<Integer>, Integer> known, int first, int second) {
    return known.computeIfAbsent(List.of(first, second), unused -> known.size());
  }

  private final class Tap extends ForwardingState {
    private final Map<Integer, AddressSet> given = new HashMap<>();

    Tap(State engine) {
      super(engine);
    }

    private int place() {
      return number(places, activation().id(), index());
    }

    @Override
    public Property read(Address address, Key key) {
      events.add(
          new Event(Kind.READ, address.id(), number(cells, address.id(), key.id()), place()));
      return super.read(address, key);
    }

    @Override
    public void write(Address address, Key key, Property property, boolean certain) {
      events.add(
          new Event(Kind.WRITE, address.id(), number(cells, address.id(), key.id()), place()));
      super.write(address, key, property, certain);
    }

    @Override
    public void proceed(Value result) {
      if (index() == 0 || activation().body().control().isTarget(index())) {
        events.add(new Event(Kind.JOIN, 0, 0, place()));
      }
      if (result.hasObjects()) {
        AddressSet old = given.getOrDefault(place(), AddressSet.EMPTY);
        unions.add(new Union(old, result.objects()));
        given.put(place(), old.union(result.objects()));
      }
      super.proceed(result);
    }
  }
}
