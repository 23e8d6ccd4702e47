package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Arguments;

/** How labels pass through the library's Java functions, whose work the analysis does not see. */
final class NativeFlows {
  /** Those that keep something of their other operands in the first, for other natives to read. */
  private static final Set<String> WRITERS =
      Set.of(
          "captures",
          "copyBlock",
          "copyBytes",
          "copyElements",
          "encodeInto",
          "fillElements",
          "match",
          "noteCustom",
          "repeatBytes",
          "resizeBlock",
          "setLastInput",
          "shareBlock",
          "sliceElements",
          "splitAround",
          "storeElement",
          "tableInsert",
          "tableRemove",
          "writeInteger",
          "writeValue");

  /** The one that moves the contents of its first operand into its second. */
  private static final String TRANSFER = "transferBlock";

  /** Those that look at all that their operands lead to. The rest look at most into a list. */
  private static final Set<String> DEEP =
      Set.of("anyString", "format", "inspect", "inspectWith", "readStack", "table");

  /** Built-ins whose answer is computed from their operands, but by branches. */
  private static final Pattern DECIDING =
      Pattern.compile(
          "(Math|Number|String\\.prototype|RegExp\\.prototype|Date\\.prototype)\\.\\w+|Object\\.is|isNaN|isFinite"
              + "|(Array|%TypedArray%)\\.prototype\\.(includes|indexOf|lastIndexOf)");

  private final Holdings holdings;
  private final Map<Address, Boolean> deciding = new HashMap<>();

  NativeFlows(Holdings holdings) {
    this.holdings = holdings;
  }

  /** Marks what a native writes to, and gives the labels of its result. */
  Labels apply(String name, List<Value> operands) {
    boolean writes = WRITERS.contains(name);
    boolean deep = DEEP.contains(name);
    Labels labels = Labels.NONE;
    for (Value operand : operands.subList(writes ? 1 : 0, operands.size())) {
      labels = labels.union(deep ? holdings.deep(operand) : shallow(operand));
    }
    if (!labels.isEmpty() && (writes || name.equals(TRANSFER))) {
      holdings.mark(holdings.blocks(operands.get(writes ? 0 : 1)), holdings.contents, labels);
    }
    return labels.spread();
  }

  private Labels shallow(Value value) {
    return value.hasObjects() ? value.labels().union(holdings.ofElements(value)) : value.labels();
  }

  /** The labels that the primitive result of a call gets, if its function is one that decides. */
  Labels ofDecision(Address function, Arguments arguments) {
    Labels labels = Labels.NONE;
    if (function.isBuiltIn()
        && deciding.computeIfAbsent(
            function, unused -> DECIDING.matcher(function.description()).matches())) {
      for (Value value : arguments.all()) {
        labels = labels.union(shallow(value));
      }
    }
    return labels.spread().ofPrimitives();
  }
}
