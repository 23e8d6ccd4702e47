package org.yoctocfa.analysis.internal.client.taint;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/** Follows data from sources to sinks, by a label that sources add and sanitizers remove. */
public final class Taint {
  private static final String LABEL = "tainted";

  private final TaintRules rules;
  private final List<String> moreSources;

  private Taint(TaintRules rules, List<String> moreSources) {
    this.rules = rules;
    this.moreSources = moreSources;
  }

  /**
   * By the rules in a JSON text.
   *
   * @throws SourceException if they have a mistake
   */
  public static Taint of(Source rules) {
    return new Taint(TaintRules.read(rules), List.of());
  }

  /** By the rules for injection in Node. */
  public static Taint node() {
    try (InputStream in = Objects.requireNonNull(Taint.class.getResourceAsStream("node.json"))) {
      return of(Source.read("--taint node", in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With all that comes from a library's client as one more source. */
  public Taint ofLibrary() {
    return new Taint(rules, List.of("<client>"));
  }

  /** The configuration with the label, and with the rule that reports it at sinks. */
  public Configuration addTo(Configuration configuration) {
    return configuration
        .withLabel(new Tainted(rules, moreSources))
        .withRule(new TaintedFlow(rules.sinks()));
  }

  /** One line for each entry of the rules that matches nothing. */
  public List<String> warnings(Result result) {
    Set<String> unmatched = new HashSet<>(result.unmatchedNames(LABEL));
    List<String> warnings = new ArrayList<>();
    for (List<TaintRules.Entry> entries :
        List.of(rules.sources(), rules.sinks(), rules.sanitizers())) {
      for (TaintRules.Entry entry : entries) {
        if (unmatched.contains(entry.name())) {
          warnings.add(
              entry.place()
                  + ": warning: "
                  + entry.name()
                  + " matches nothing in the program or the host");
        }
      }
    }
    return warnings;
  }

  private record Tainted(TaintRules rules, List<String> moreSources) implements Label {
    @Override
    public String name() {
      return LABEL;
    }

    @Override
    public List<String> addedBy() {
      return Stream.concat(names(rules.sources()).stream(), moreSources.stream()).toList();
    }

    @Override
    public List<String> removedBy() {
      return names(rules.sanitizers());
    }

    @Override
    public List<String> watchedAt() {
      return names(rules.sinks());
    }

    private static List<String> names(List<TaintRules.Entry> entries) {
      return entries.stream().map(TaintRules.Entry::name).toList();
    }
  }

  private record TaintedFlow(List<TaintRules.Entry> sinks) implements FindingRule {
    @Override
    public String name() {
      return "tainted-flow";
    }

    @Override
    public String description() {
      return "Data from a source may reach a sink";
    }

    /** One finding for each call. */
    @Override
    public List<Finding> check(Result result) {
      Map<Place, Finding> findings = new LinkedHashMap<>();
      for (Label.Arrival arrival : result.arrivals(LABEL)) {
        if (sinks.stream().anyMatch(sink -> sink.covers(arrival))) {
          findings.putIfAbsent(arrival.call(), finding(arrival));
        }
      }
      return List.copyOf(findings.values());
    }

    private Finding finding(Label.Arrival arrival) {
      List<Explanation.Step> path = arrival.path();
      String message =
          "a value that " + path.get(0).text() + " " + path.get(path.size() - 1).text();
      return new Finding(arrival.call(), name(), Finding.Certainty.POSSIBLE, message, path);
    }
  }
}
