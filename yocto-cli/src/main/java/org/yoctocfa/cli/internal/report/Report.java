package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** What the formats are written from. */
public record Report(Program program, Configuration configuration, Result result) {
  /** The position of each file in {@link Result#files}. */
  public Map<Source, Integer> fileIndices() {
    Map<Source, Integer> indices = new IdentityHashMap<>();
    for (Source file : result.files()) {
      indices.put(file, indices.size());
    }
    return indices;
  }

  /** The ids of some functions. */
  public static List<Integer> ids(List<Result.Function> functions) {
    List<Integer> ids = new ArrayList<>(functions.size());
    for (Result.Function function : functions) {
      ids.add(function.id());
    }
    return ids;
  }
}
