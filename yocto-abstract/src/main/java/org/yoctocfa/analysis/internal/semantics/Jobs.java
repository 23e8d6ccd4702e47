package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.syntax.internal.core.Instruction;

/**
 * The activations that the event loop has started. Each works for the code that made its closure,
 * also if that closure has since been merged or folded.
 */
public final class Jobs {
  private final Folds folds;
  private final Map<Address, Set<Activation>> byClosure = new HashMap<>();
  private final Set<Activation> started = new HashSet<>();

  public Jobs(Facts facts) {
    this.folds = facts.folds();
    for (Activation activation : facts.activations()) {
      for (Activation.Call call : activation.calls()) {
        if (starts(activation, call)) {
          add(call.callee());
        }
      }
    }
  }

  private void add(Activation job) {
    if (!started.add(job)) {
      return;
    }
    Address closure = Objects.requireNonNull(job.closure());
    if (closure.isSummary()) {
      job.calls().forEach(member -> add(member.callee()));
    } else {
      byClosure
          .computeIfAbsent(folds.representative(closure), unused -> new LinkedHashSet<>())
          .add(job);
    }
  }

  /** Whether a call starts a job, from the event loop or through a summary of jobs. */
  public boolean starts(Activation caller, Activation.Call call) {
    return (caller.body().at(call.index()) instanceof Instruction.Call start && start.job())
        || (contains(caller) && Objects.requireNonNull(caller.closure()).isSummary());
  }

  public boolean contains(Activation activation) {
    return started.contains(activation);
  }

  /** The jobs whose closures a built-in's activation makes. */
  public List<Activation> registeredBy(Activation maker) {
    if (maker.made().isEmpty()) {
      return List.of();
    }
    List<Activation> jobs = new ArrayList<>();
    for (Address closure : maker.made()) {
      jobs.addAll(byClosure.getOrDefault(folds.representative(closure), Set.of()));
    }
    return jobs;
  }
}
