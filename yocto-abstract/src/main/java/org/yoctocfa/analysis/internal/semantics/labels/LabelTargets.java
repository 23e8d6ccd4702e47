package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.Trail;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Calls;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;

/** Says which functions, calls and values of the host the names of the labels stand for. */
final class LabelTargets {
  /** The name for all that comes from unknown code. */
  private static final String CLIENT = "<client>";

  /** Each file has a function of its own by this name. */
  private static final String REQUIRE = "require";

  enum Role {
    ADDS,
    REMOVES,
    WATCHES
  }

  /** One name of one label. */
  record Target(int label, Role role, String name) {
    /** The name without what confines it to the host, or in words. */
    String shown() {
      if (name.startsWith("<") && name.endsWith(">")) {
        return "the " + name.substring(1, name.length() - 1);
      }
      return name.replaceFirst("^(node:|globalThis\\.)", "");
    }

    /** The label as it starts out from here. */
    Labels start(@Nullable Place place) {
      return Labels.of(
          label, new Trail(place, Explanation.Kind.ORIGIN, "comes from " + shown(), null));
    }
  }

  private final List<Target> all = new ArrayList<>();
  private final Set<Target> ofHost = new HashSet<>();
  private final Map<Address, List<Target>> byAddress = new HashMap<>();
  private final Map<String, List<Target>> byName = new HashMap<>();
  private final List<Target> requires = new ArrayList<>();
  private final Map<Site, List<Target>> bySpelling = new IdentityHashMap<>();
  private final List<Map.Entry<HostNames.Member, Target>> values = new ArrayList<>();

  LabelTargets(List<Label> labels, AnalysisTables tables) {
    HostNames host = new HostNames(tables);
    for (int i = 0; i < labels.size(); i++) {
      add(i, Role.ADDS, labels.get(i).addedBy(), host);
      add(i, Role.REMOVES, labels.get(i).removedBy(), host);
      add(i, Role.WATCHES, labels.get(i).watchedAt(), host);
    }
  }

  private void add(int label, Role role, List<String> names, HostNames host) {
    for (String name : new LinkedHashSet<>(names)) {
      Target target = new Target(label, role, name);
      all.add(target);
      if (name.equals(CLIENT) || !HostNames.isOnlyOfHost(name)) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(target);
      }
      if (target.shown().equals(REQUIRE)) {
        requires.add(target);
      }
      if (target.shown().equals(REQUIRE) || (name.equals(CLIENT) && role == Role.ADDS)) {
        ofHost.add(target);
      }
      host.helpers(name).forEach(helper -> addFunction(helper, target));
      host.members(name).forEach(member -> addMember(member, target));
    }
  }

  private void addMember(HostNames.Member member, Target target) {
    Address value = HostNames.only(member.property().value());
    Address getter = HostNames.only(member.property().getters());
    if (value != null && value.isCallable()) {
      addFunction(value, target);
    } else if (target.role() == Role.ADDS && getter != null) {
      addFunction(getter, target);
    } else if (target.role() == Role.ADDS) {
      values.add(Map.entry(member, target));
      ofHost.add(target);
    }
  }

  private void addFunction(Address function, Target target) {
    byAddress.computeIfAbsent(function, unused -> new ArrayList<>()).add(target);
    ofHost.add(target);
  }

  /** The host's properties that have a label from the start. */
  List<Map.Entry<HostNames.Member, Target>> values() {
    return values;
  }

  /** The labels of what unknown code gives, starting out from a place. */
  Labels ofClient(@Nullable Place place) {
    Labels labels = Labels.NONE;
    for (Target target : named(CLIENT)) {
      labels = target.role() == Role.ADDS ? labels.union(target.start(place)) : labels;
    }
    return labels;
  }

  private List<Target> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  List<Target> of(Address function) {
    if (function.isPermanent()) {
      return byAddress.getOrDefault(function, List.of());
    }
    String name = function.code().header().name();
    return !function.code().isBuiltIn() ? named(name) : name.equals(REQUIRE) ? requires : List.of();
  }

  /** Those whose name is the very text of the callee of an instruction. */
  List<Target> spelled(Instruction instruction, CoreFunction function) {
    if (byName.isEmpty() || !Calls.isWritten(instruction) || function.isBuiltIn()) {
      return List.of();
    }
    return bySpelling.computeIfAbsent(
        instruction.site(),
        site -> {
          List<Target> found = named(calleeText(site.place()));
          return found.isEmpty() || followsCall(site.place(), function) ? List.of() : found;
        });
  }

  /** What stands before the first parenthesis. */
  private static String calleeText(Place call) {
    String text = call.source().text();
    int end = text.indexOf('(', call.start());
    String callee = text.substring(call.start(), end < 0 ? call.end() : Math.min(end, call.end()));
    return (callee.startsWith("new ") ? callee.substring("new ".length()) : callee).strip();
  }

  /** Whether that parenthesis belongs to another call, as in {@code f().g()}. */
  private static boolean followsCall(Place call, CoreFunction function) {
    for (Instruction other : function.code()) {
      Place place = other.site().place();
      if (Calls.isWritten(other) && place.start() == call.start() && place.end() < call.end()) {
        return true;
      }
    }
    return false;
  }

  /** The names of a label that stand for nothing of the host, and for nothing in the text. */
  List<String> unmatched(int label, CoreProgram program) {
    Set<String> names = new LinkedHashSet<>();
    for (Target target : all) {
      if (target.label() == label && !ofHost.contains(target)) {
        names.add(target.name());
      }
    }
    if (!names.isEmpty()) {
      program.functions().forEach(function -> names.remove(function.header().name()));
      program.calls().forEach(call -> names.remove(calleeText(call)));
    }
    return List.copyOf(names);
  }
}
