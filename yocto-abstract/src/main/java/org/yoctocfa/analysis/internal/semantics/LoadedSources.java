package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Inventory;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Site;

/** The code that one analysis has added to its program, and the bounds that keep it finite. */
public final class LoadedSources {
  /** The texts that one site takes, besides those that the program spells out. */
  static final int MAX_TEXTS_AT_SITE = 64;

  /** Loaded code has sites of its own, so the whole needs a bound too. */
  private static final int MAX_TEXTS = 1000;

  private final CoreProgram initial;
  private final Set<Object> literals;
  private final Set<LoadedCode> loaded = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Inventory> inventories = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Inventory> added = new ArrayList<>();
  private final Map<List<Site>, Set<List<String>>> taken = new HashMap<>();
  private final Set<Site> incomplete = new HashSet<>();
  private int texts;
  private @Nullable CoreProgram whole;

  LoadedSources(CoreProgram initial) {
    this.initial = initial;
    this.literals = new HashSet<>(initial.literals());
    this.whole = initial;
  }

  /** What the program spells out. It grows with the program. */
  Set<Object> literals() {
    return literals;
  }

  /** The program with all that was loaded so far, which follows it in the order of the names. */
  CoreProgram program() {
    if (whole == null) {
      added.sort(Comparator.comparing(inventory -> inventory.source().name()));
      whole = initial.with(added);
    }
    return whole;
  }

  /** Counts texts against the bounds. A built-in has a bound for each call that it works for. */
  boolean admit(Site site, @Nullable Site origin, List<String> given) {
    Set<List<String>> known =
        taken.computeIfAbsent(
            List.of(site, origin == null ? site : origin), unused -> new HashSet<>());
    if (known.size() < MAX_TEXTS_AT_SITE && texts < MAX_TEXTS && known.add(given)) {
      texts++;
    }
    return known.contains(given);
  }

  LoadedCode load(Instruction.LoadCode load, List<String> given) {
    LoadedCode code = initial.compiler().load(load.loader(), given);
    if (loaded.add(code)) {
      for (Inventory inventory : code.inventories()) {
        if (inventories.add(inventory)) {
          added.add(inventory);
          literals.addAll(inventory.literals());
          whole = null;
        }
      }
    }
    return code;
  }

  void giveUp(Instruction.LoadCode load) {
    incomplete.add(load.site());
  }

  public boolean has(LoadedCode code) {
    return loaded.contains(code);
  }

  /** Whether the analysis has declared this code unmodelled, by not knowing its text. */
  public boolean leavesOut(Instruction.LoadCode load, LoadedCode code) {
    return incomplete.contains(load.site()) && !loaded.contains(code);
  }
}
