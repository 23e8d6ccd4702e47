package org.yoctocfa.analysis.internal.client.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Effects;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.StateGraph;
import org.yoctocfa.analysis.internal.client.details.Details;
import org.yoctocfa.analysis.internal.client.why.Explainer;
import org.yoctocfa.analysis.internal.client.why.Recorder;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.precision.NoPollution;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.labels.LabelFacts;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SyntaxNode;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** The result of one analysis. */
public final class ReportedResult implements Result {
  private final ParsedProgram parsed;
  private final Solution solution;
  private final CoreProgram program;
  private final ReportedFunctions functions;
  private final ReportedValues values;
  private final LazyDetails details;
  private final List<Call> calls;
  private final List<Result.Variable> variables = new ArrayList<>();
  private final List<Failure> failures;
  private final List<Place> throwers;
  private final List<Unmodelled> unmodelled;
  private final @Nullable Explainer explainer;
  private List<Finding> findings = List.of();

  private ReportedResult(
      ParsedProgram parsed,
      Solution solution,
      @Nullable Recorder recorder,
      Supplier<Details.Recorded> recorded) {
    this.parsed = parsed;
    this.solution = solution;
    this.program = solution.tables().program();
    this.details = new LazyDetails(recorded, solution);
    this.functions = details.functions;
    this.values = new ReportedValues(solution, functions, details);
    this.calls = CallSites.of(solution, functions, details);
    for (var variable : program.variables()) {
      variables.add(values.of(variable));
    }
    Comparator<Place> order = inTextOrder(program.files());
    this.failures = Failures.of(solution, order);
    Set<Place> places = new TreeSet<>(order);
    for (Site site : solution.callGraph().uncaught()) {
      places.add(site.place());
    }
    this.throwers = List.copyOf(places);
    this.unmodelled = UnmodelledUses.of(solution, order);
    this.explainer = recorder == null ? null : new Explainer(solution, recorder, functions::of);
  }

  /** With a recorder that watched the analysis, the result can say why. */
  public static Result of(
      ParsedProgram parsed,
      Solution solution,
      @Nullable Recorder recorder,
      Supplier<Details.Recorded> details,
      java.util.function.Function<Result, List<Finding>> rules) {
    ReportedResult result = new ReportedResult(parsed, solution, recorder, details);
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : rules.apply(result)) {
      findings.add(result.withReason(finding));
    }
    result.findings = List.copyOf(findings);
    return result;
  }

  private Finding withReason(Finding finding) {
    return explainer == null || !finding.rule().equals(NoPollution.RULE)
        ? finding
        : new Finding(
            finding.place(),
            finding.rule(),
            finding.certainty(),
            finding.message(),
            explainer.whyPolluted(finding.place()));
  }

  private static Comparator<Place> inTextOrder(List<Source> files) {
    return (one, other) -> {
      if (one.source() != other.source()) {
        return files.indexOf(one.source()) - files.indexOf(other.source());
      }
      return one.start() == other.start() ? one.end() - other.end() : one.start() - other.start();
    };
  }

  @Override
  public boolean complete() {
    return solution.complete();
  }

  @Override
  public List<Source> files() {
    return Collections.unmodifiableList(program.files());
  }

  @Override
  public List<SyntaxNode> trees() {
    Map<Source, ModuleFile> read = new HashMap<>();
    parsed.filesSoFar().forEach(file -> read.put(file.source(), file));
    return files().stream().map(read::get).filter(Objects::nonNull).map(parsed::treeOf).toList();
  }

  @Override
  public List<Result.Function> functions() {
    return functions.all();
  }

  @Override
  public List<Call> calls() {
    return calls;
  }

  @Override
  public List<Call> implicitCalls() {
    return CallSites.implicit(solution, functions, details, inTextOrder(program.files()));
  }

  @Override
  public List<Result.Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  @Override
  public AbstractValue value() {
    return values.of(solution.engine().outcome(true), in -> in.solution().engine().outcome(true));
  }

  @Override
  public AbstractValue valueAt(Place place) {
    return details.get().valueAt(place);
  }

  @Override
  public Map<Context, AbstractValue> valueByContextAt(Place place) {
    return details.get().valueByContextAt(place);
  }

  @Override
  public List<AbstractObject> roots() {
    return details.get().roots();
  }

  @Override
  public Effects effects() {
    return details.get().effects();
  }

  @Override
  public AbstractValue thrown() {
    return values.of(thrown(solution), in -> thrown(in.solution()));
  }

  /** Any recursion may overflow the stack, so to say so would tell nothing. */
  private static Value thrown(Solution solution) {
    Value all = solution.engine().outcome(false);
    Value overflow = solution.tables().addresses().onlyOverflow(all);
    return all.withObjects(all.objects().without(overflow.objects()));
  }

  @Override
  public List<Place> throwers() {
    return throwers;
  }

  @Override
  public List<Failure> failures() {
    return failures;
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  @Override
  public List<Loss> losses() {
    return Losses.of(solution, calls, values);
  }

  @Override
  public List<Unmodelled> unmodelled() {
    return unmodelled;
  }

  @Override
  public Map<String, Long> statistics() {
    Map<String, Long> counts = solution.engine().statistics();
    counts.putAll(solution.tables().facts().counts());
    counts.put("activations", (long) solution.tables().facts().activations().size());
    counts.put("addresses", (long) solution.tables().addresses().size());
    counts.put("analysisMillis", solution.millis());
    return Collections.unmodifiableMap(counts);
  }

  @Override
  public List<Explanation> why(Place place) {
    if (explainer == null) {
      throw new IllegalStateException("the analyzer was not explaining(), so it kept no reasons");
    }
    return explainer.why(place);
  }

  @Override
  public List<Label.Arrival> arrivals(String label) {
    LabelFacts labels = solution.labels();
    return labels == null
        ? Result.super.arrivals(label)
        : labels.arrivals(label, inTextOrder(program.files()));
  }

  @Override
  public List<String> unmatchedNames(String label) {
    LabelFacts labels = solution.labels();
    return labels == null ? Result.super.unmatchedNames(label) : labels.unmatched(label);
  }

  @Override
  public boolean hasUnknownClient() {
    for (Activation activation : solution.tables().facts().activations()) {
      if (activation.isBuiltIn()
          && activation.function().header().name().equals("startUnknownClient")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<StateGraph> stateGraph() {
    return explainer == null ? Optional.empty() : solution.engine().stateGraph();
  }
}
