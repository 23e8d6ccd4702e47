package org.yoctocfa.cli.internal.report;

import java.util.Optional;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;

/**
 * The counts by which results are summed up and compared.
 *
 * @param edges pairs of a call and a user's function that it may reach
 * @param oneCallee calls that reach exactly one of the user's functions
 * @param merging empty in the rows of release 1.0.0, which did not record it
 */
public record Totals(
    long reachable,
    long edges,
    long oneCallee,
    long definite,
    long possible,
    long states,
    long millis,
    Optional<MergingNote> merging) {
  public static Totals of(Result result) {
    long reachable = 0;
    for (Result.Function function : result.functions()) {
      reachable += function.reachable() ? 1 : 0;
    }
    long edges = 0;
    long oneCallee = 0;
    for (Result.Call call : result.calls()) {
      int callees = call.callees().size();
      edges += callees;
      oneCallee += callees == 1 ? 1 : 0;
    }
    long definite = 0;
    for (Finding finding : result.findings()) {
      definite += finding.certainty() == Finding.Certainty.DEFINITE ? 1 : 0;
    }
    return new Totals(
        reachable,
        edges,
        oneCallee,
        definite,
        result.findings().size() - definite,
        result.statistics().getOrDefault("states", 0L),
        result.statistics().getOrDefault("analysisMillis", 0L),
        Optional.of(MergingNote.of(result)));
  }
}
