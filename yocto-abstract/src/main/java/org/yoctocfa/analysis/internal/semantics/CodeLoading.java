package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.Instruction;

/** Finds the code that a {@code LoadCode} may give: that of each text that is known. */
final class CodeLoading {
  /** The allocations that the instruction comes to, and whether there may be others. */
  record Found(List<Instruction.NewClosure> closures, boolean incomplete) {}

  private CodeLoading() {}

  static Found find(InstructionStep step, Instruction.LoadCode load) {
    LoadedSources sources = step.tables.loadedSources();
    List<Value> operands = step.values(load.operands());
    List<List<String>> foreseen = load.loader().foreseen();
    List<List<String>> known = combinations(step, operands);
    boolean incomplete = known == null;
    List<Instruction.NewClosure> closures = new ArrayList<>();
    for (List<String> texts : known == null ? foreseen : known) {
      boolean taken =
          known == null
              ? mayBe(step, operands, texts)
              : texts.isEmpty()
                  || foreseen.contains(texts)
                  || sources.admit(load.site(), step.state.context().origin(), texts);
      if (taken) {
        closures.add(sources.load(load, texts).closure(load, step.body().function()));
      }
      incomplete |= !taken;
    }
    if (incomplete) {
      sources.giveUp(load);
    }
    return new Found(closures, incomplete);
  }

  /** Each choice of one string for each operand; null if one is unknown or they are too many. */
  private static @Nullable List<List<String>> combinations(
      InstructionStep step, List<Value> operands) {
    List<List<String>> combinations = List.of(List.of());
    for (Value operand : operands) {
      List<Object> strings = step.tables.domain.constants(operand.onlyStrings());
      if (strings == null || combinations.size() > LoadedSources.MAX_TEXTS_AT_SITE) {
        return null;
      }
      List<List<String>> longer = new ArrayList<>();
      for (List<String> start : combinations) {
        for (Object string : strings) {
          List<String> texts = new ArrayList<>(start);
          texts.add((String) string);
          longer.add(texts);
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  private static boolean mayBe(InstructionStep step, List<Value> operands, List<String> texts) {
    for (int i = 0; i < texts.size(); i++) {
      if (!step.tables.domain.contains(operands.get(i), texts.get(i))) {
        return false;
      }
    }
    return true;
  }
}
