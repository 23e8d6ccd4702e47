package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/** Gathers findings that have one cause, so that the text report shows it once. */
final class Causes {
  /** The rules whose findings blame the value of a variable, or of a path from one. */
  private static final Set<String> BLAMING =
      Set.of(
          "not-a-function", "property-of-nullish", "undefined-variable", "uninitialized-variable");

  /** The finding to show, and those that it accounts for. */
  record Cause(Finding first, List<Finding> others) {}

  private final Report report;
  private @Nullable Map<Place, Result.Variable> occurrences;

  private Causes(Report report) {
    this.report = report;
  }

  /** In the order of the findings, which must be ranked. */
  static List<Cause> of(List<Finding> findings, Report report) {
    return new Causes(report).gather(findings);
  }

  private List<Cause> gather(List<Finding> findings) {
    Map<Place, Finding> failing = new HashMap<>();
    for (Finding finding : findings) {
      if (BLAMING.contains(finding.rule()) || finding.rule().equals("const-assignment")) {
        failing.putIfAbsent(finding.place(), finding);
      }
    }
    List<Cause> causes = new ArrayList<>();
    Map<Place, Cause> byPlace = new HashMap<>();
    Map<String, List<Suspect>> bySubject = new LinkedHashMap<>();
    Cause deadCode = null;
    Finding consequence = null;
    for (Finding finding : findings) {
      Cause own = new Cause(finding, new ArrayList<>());
      Cause cause = own;
      if (finding.rule().equals(ReportedFindings.UNREACHABLE)) {
        cause =
            deadCode != null && holds(deadCode.first().place(), finding.place()) ? deadCode : own;
        deadCode = cause;
      } else if (finding.rule().equals(ReportedFindings.UNCAUGHT) && follows(finding, failing)) {
        consequence = finding;
        continue;
      } else if (BLAMING.contains(finding.rule())) {
        cause = sameSubject(own, bySubject);
      }
      byPlace.putIfAbsent(finding.place(), cause);
      if (cause == own) {
        causes.add(own);
      } else {
        cause.others().add(finding);
      }
    }
    if (consequence != null && byPlace.get(consequence.place()) != null) {
      byPlace.get(consequence.place()).others().add(consequence);
    }
    return causes;
  }

  /**
   * Whether an exception is that of another finding, which is at least as sure and its only source.
   */
  private boolean follows(Finding uncaught, Map<Place, Finding> failing) {
    Finding failure = failing.get(uncaught.place());
    return failure != null
        && report.result().throwers().size() == 1
        && failure.certainty().compareTo(uncaught.certainty()) <= 0;
  }

  /** A cause, with the name that its blamed path starts from and the function around that. */
  private record Suspect(Cause cause, Node root, @Nullable Node method) {}

  /** An earlier cause that blames the same path from the same variable, or else this one. */
  private Cause sameSubject(Cause cause, Map<String, List<Suspect>> bySubject) {
    Finding finding = cause.first();
    Node subject = null;
    Node method = null;
    for (Node node : report.trees().around(finding.place())) {
      if (node instanceof Expression.Function function
          && function.form() != Expression.Function.Form.ARROW) {
        method = node;
      } else if (node.place().equals(finding.place())) {
        subject = blamed(node, finding.rule());
      }
    }
    String path = SyntaxTrees.pathOf(subject);
    if (subject == null || path.isEmpty()) {
      return cause;
    }
    while (subject instanceof Expression.Access access) {
      subject = access.object();
    }
    Suspect suspect = new Suspect(cause, subject, method);
    String key =
        finding.rule()
            + " "
            + finding.certainty()
            + " "
            + report.findings().isCaught(finding)
            + " "
            + path;
    List<Suspect> namesakes = bySubject.computeIfAbsent(key, unused -> new ArrayList<>());
    for (Suspect earlier : namesakes) {
      if (haveOneRoot(earlier, suspect)) {
        return earlier.cause();
      }
    }
    namesakes.add(suspect);
    return cause;
  }

  private static @Nullable Node blamed(Node operation, String rule) {
    if (rule.equals("property-of-nullish")) {
      return operation instanceof Expression.Access access ? access.object() : null;
    } else if (!rule.equals("not-a-function")) {
      return operation instanceof Expression.Identifier ? operation : null;
    } else if (operation instanceof Expression.New construction) {
      return construction.callee();
    }
    return operation instanceof Expression.Call call ? call.callee() : null;
  }

  /** A global variable has no declaration, and so is the same as any other of its name. */
  private boolean haveOneRoot(Suspect one, Suspect other) {
    if (one.root() instanceof Expression.This) {
      return one.method() != null && one.method() == other.method();
    }
    if (occurrences == null) {
      occurrences = Occurrences.of(report.program(), report.result());
    }
    return occurrences.get(one.root().place()) == occurrences.get(other.root().place());
  }

  private static boolean holds(Place outer, Place inner) {
    return outer.source() == inner.source()
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }
}
