package org.yoctocfa.cli.internal.html;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.report.Names;
import org.yoctocfa.cli.internal.report.Occurrences;
import org.yoctocfa.cli.internal.report.Report;
import org.yoctocfa.cli.internal.report.Totals;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * What the page's scripts read; {@code model.js} is its other side. Values, callees and steps
 * recur, so each is stored once and referred to by its index.
 */
final class PageData {
  private static final int MOST_CONTEXTS = 40;

  /** The budget for the project's places. Those of the dependencies share a quarter as much. */
  private static final int MOST_CHAINS = 40_000;

  private static final int MOST_EFFORT = 2_000_000;

  private final Report report;
  private final Result result;
  private final Map<Source, Integer> files;
  private final Names names;
  private final ChainBudget ownChains;
  private final ChainBudget foreignChains;
  private final Pool values = new Pool();
  private final Pool calleeLists = new Pool();
  private final Pool contexts = new Pool();
  private final Pool texts = new Pool();
  private final Pool steps = new Pool();

  PageData(Report report) {
    this.report = report;
    this.result = report.result();
    this.files = report.fileIndices();
    this.names = report.names();
    long own =
        Stream.concat(
                result.calls().stream().map(Result.Call::place),
                result.variables().stream().map(Result.Variable::place))
            .filter(report.files()::isOwn)
            .count();
    int all = result.calls().size() + result.variables().size();
    // Once the time is up, none is left for finding chains.
    int effort = result.complete() ? MOST_EFFORT : 0;
    this.ownChains = new ChainBudget(result, own, MOST_CHAINS, effort);
    this.foreignChains = new ChainBudget(result, all - own, MOST_CHAINS / 4, effort / 4);
  }

  Object toJson() {
    Map<Place, List<Object>> uses = new HashMap<>();
    Occurrences.of(report.program(), result)
        .forEach(
            (use, variable) ->
                uses.computeIfAbsent(variable.place(), unused -> new ArrayList<>()).add(at(use)));
    Totals totals = Totals.of(result);
    return Json.object(
        "complete",
        result.complete(),
        "configuration",
        report.options(),
        "totals",
        Json.object(
            "reachable",
            totals.reachable(),
            "edges",
            totals.edges(),
            "states",
            totals.states(),
            "time",
            Words.time(totals.millis())),
        "files",
        each(result.files(), this::file),
        "functions",
        each(result.functions(), this::function),
        "calls",
        each(result.calls(), this::call),
        "implicitCalls",
        each(result.implicitCalls(), this::implicitCall),
        "variables",
        each(
            result.variables(),
            variable -> variable(variable, uses.getOrDefault(variable.place(), List.of()))),
        "result",
        value(result.value()),
        "thrown",
        value(result.thrown()),
        "findings",
        each(report.findings().ranked(), this::finding),
        "unmodelled",
        each(result.unmodelled(), this::gap),
        "losses",
        each(result.losses(), this::loss),
        "notes",
        report.notes(),
        "whyCommand",
        whyCommand(),
        "values",
        values.elements(),
        "calleeLists",
        calleeLists.elements(),
        "contexts",
        contexts.elements(),
        "texts",
        texts.elements(),
        "steps",
        steps.elements());
  }

  private Object file(Source file) {
    return Json.object(
        "name", file.name(),
        "path", report.files().pathOf(file),
        "dependency", report.files().dependencyOf(file),
        "text", file.text());
  }

  private Object gap(Result.Unmodelled use) {
    return Json.object(
        "at",
        at(use.place()),
        "name",
        use.name(),
        "kind",
        use.assumed() ? "assumed" : "unmodelled");
  }

  private Object loss(Result.Loss loss) {
    return Json.object(
        "at",
        at(loss.place()),
        "cause",
        loss.cause(),
        "advice",
        loss.advice(),
        "calls",
        loss.calls());
  }

  /** Empty for a library, which {@code why} does not take. */
  private String whyCommand() {
    return result.hasUnknownClient()
        ? ""
        : "yocto why "
            + Quote.shell(report.program().source().name())
            + " "
            + report.configuration();
  }

  private Object function(Result.Function function) {
    return Json.object(
        "at",
        at(function.place()),
        "title",
        names.title(function),
        "reachable",
        function.reachable(),
        "contexts",
        function.contexts().size());
  }

  private Object call(Result.Call call) {
    return Json.object(
        "at", at(call.place()),
        "caller", call.caller().map(Result.Function::id).orElse(-1),
        "reachable", call.reachable(),
        "callees", callees(call.callees()),
        "builtins", call.builtins(),
        "contexts", byContext(call.calleesByContext(), this::callees),
        "why", why(call.place()));
  }

  private Object implicitCall(Result.Call call) {
    return Json.object(
        "at", at(call.place()),
        "caller", call.caller().map(Result.Function::id).orElse(-1),
        "callees", callees(call.callees()));
  }

  private Object callees(List<Result.Function> functions) {
    return calleeLists.indexOf(Report.ids(functions));
  }

  private Object variable(Result.Variable variable, List<Object> uses) {
    return Json.object(
        "at", at(variable.place()),
        "name", variable.name(),
        "value", value(variable.value()),
        "uses", uses,
        "contexts", byContext(variable.valueByContext(), this::value),
        "why", why(variable.place()));
  }

  private Object finding(Finding finding) {
    return Json.object(
        "at",
        at(finding.place()),
        "rule",
        finding.rule(),
        "certainty",
        Option.nameOf(finding.certainty()),
        "message",
        report.messageOf(finding),
        "own",
        report.findings().concernsProject(finding),
        "caught",
        report.findings().isCaught(finding),
        "path",
        lastOf(finding.path()));
  }

  private Object value(AbstractValue value) {
    return values.indexOf(
        Json.object(
            "text",
            value.isEmpty() ? "" : report.files().shorten(value.text()),
            "functions",
            Report.ids(value.functions())));
  }

  private <T> Object byContext(Map<Context, T> facts, Function<T, Object> encoding) {
    return some(
        facts.entrySet(),
        MOST_CONTEXTS,
        fact -> List.of(context(fact.getKey()), encoding.apply(fact.getValue())));
  }

  private Object context(Context context) {
    return contexts.indexOf(
        each(
            context.elements(),
            element ->
                element instanceof Place place && files.containsKey(place.source())
                    ? at(place)
                    : names.shorten(element.toString())));
  }

  private Object why(Place place) {
    ChainBudget.Share share = (report.files().isOwn(place) ? ownChains : foreignChains).take(place);
    return List.of(share.total(), each(share.chains(), this::chain));
  }

  /** The value and the last step. */
  private Object chain(Explanation explanation) {
    int last = lastOf(explanation.steps());
    return List.of(text(explanation.value()), last);
  }

  /** Each step names the one before, so chains share their starts. An empty chain gives -1. */
  private int lastOf(List<Explanation.Step> chain) {
    int last = -1;
    for (Explanation.Step step : chain) {
      // What a built-in makes for many calls at once has its place in the library.
      if (!files.containsKey(step.place().source())) {
        continue;
      }
      last =
          steps.indexOf(List.of(last, at(step.place()), text(step.text()), step.merged() ? 1 : 0));
    }
    return last;
  }

  private int text(String text) {
    return texts.indexOf(report.files().shorten(text));
  }

  private Object at(Place place) {
    return List.of(Objects.requireNonNull(files.get(place.source())), place.start(), place.end());
  }

  /** How many there are, and the first few. */
  private static <T> Object some(Collection<T> all, int most, Function<T, Object> encoding) {
    return List.of(all.size(), all.stream().limit(most).map(encoding).toList());
  }

  private static <T> Object each(List<T> all, Function<T, Object> encoding) {
    return all.stream().map(encoding).toList();
  }

  private static final class Pool {
    private final Map<Object, Integer> indices = new LinkedHashMap<>();

    int indexOf(Object element) {
      return indices.computeIfAbsent(element, unused -> indices.size());
    }

    /** A view, which grows with the pool. */
    Collection<Object> elements() {
      return indices.keySet();
    }
  }
}
