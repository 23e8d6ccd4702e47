package org.yoctocfa.analysis.internal.client.result;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.client.details.Details;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.internal.core.CoreFunction;

/** The details of one result, which may take a second analysis, and so wait until asked for. */
final class LazyDetails {
  private final Supplier<Details.Recorded> analysis;
  final ReportedFunctions functions;
  private @Nullable Details details;

  LazyDetails(Supplier<Details.Recorded> analysis, Solution solution) {
    this.analysis = analysis;
    this.functions = new ReportedFunctions(solution, this);
  }

  synchronized Details get() {
    if (details == null) {
      Details.Recorded recorded = analysis.get();
      ReportedFunctions same = functions.in(recorded.solution().tables().program());
      ReportedValues values = new ReportedValues(recorded.solution(), same, this);
      details =
          new Details(
              recorded,
              new Details.View() {
                @Override
                public AbstractValue value(Value value) {
                  return values.of(value, unused -> value);
                }

                @Override
                public Optional<Result.Function> function(CoreFunction function) {
                  return same.of(function);
                }
              });
    }
    return details;
  }
}
