package org.yoctocfa.cli.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.assembly.Switches;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Words;

/**
 * How far merging made an analysis coarser than the one in its paper.
 *
 * @param pooled objects that gave way to summary objects
 * @param shared times that a call of a built-in got no copy of its own
 * @param collapsed objects that gave way to the one summary of all objects
 */
public record MergingNote(long pooled, long shared, long collapsed) {
  public static MergingNote of(Result result) {
    Map<String, Long> statistics = result.statistics();
    return new MergingNote(
        statistics.getOrDefault("pooledAddresses", 0L),
        statistics.getOrDefault("sharedBuiltInCalls", 0L),
        statistics.getOrDefault("collapsedAddresses", 0L));
  }

  public boolean happened() {
    return pooled + shared + collapsed > 0;
  }

  /** By the names of the statistics. */
  public Map<String, Object> counts() {
    return Json.object(
        "pooledAddresses", pooled, "sharedBuiltInCalls", shared, "collapsedAddresses", collapsed);
  }

  /** For a column of a table. */
  public String word() {
    return collapsed > 0 ? "collapsed" : happened() ? "yes" : "no";
  }

  /** Whoever asks for the analysis of a paper is told what still differs from it. */
  static Optional<String> onHeuristics(Configuration configuration) {
    if (configuration.merging().isPresent()) {
      return Optional.empty();
    }
    Set<Heuristic> left = Switches.apply(Heuristic.defaults(), configuration.heuristics());
    List<String> names =
        left.stream().filter(heuristic -> !heuristic.isMerging()).map(Heuristic::key).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Refined by " + String.join(", ", names) + "; --heuristics none turns them off.");
  }

  /** What every report says if merging {@link #happened}. */
  public String sentence() {
    StringJoiner parts = new StringJoiner(", ", "Merging made the analysis coarser: ", ".");
    if (pooled > 0) {
      parts.add(Words.count(pooled, "object") + " summarized");
    }
    if (collapsed > 0) {
      parts.add(collapsed + " collapsed into one");
    }
    if (shared > 0) {
      parts.add(Words.count(shared, "built-in call") + " shared");
    }
    return parts.toString();
  }
}
