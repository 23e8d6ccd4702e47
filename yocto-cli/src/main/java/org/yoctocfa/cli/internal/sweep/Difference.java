package org.yoctocfa.cli.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.report.Names;
import org.yoctocfa.cli.internal.shell.Option;

/** A fact about a program on which two configurations differ, and what each says. */
public record Difference(
    String program, String place, String subject, String first, String second) {

  private static final String NOTHING = "nothing";

  /** The results are of one parsed program, so their lists run in parallel. */
  static List<Difference> between(String program, Names names, Result first, Result second) {
    List<Difference> all = new ArrayList<>();
    all.add(new Difference(program, "", "result", text(first.value()), text(second.value())));
    all.add(new Difference(program, "", "uncaught", text(first.thrown()), text(second.thrown())));
    Map<List<String>, String> firstFindings = findings(first, names);
    Map<List<String>, String> secondFindings = findings(second, names);
    Stream.concat(firstFindings.keySet().stream(), secondFindings.keySet().stream())
        .distinct()
        .forEach(
            key ->
                all.add(
                    new Difference(
                        program,
                        key.get(0),
                        key.get(1),
                        firstFindings.getOrDefault(key, "no"),
                        secondFindings.getOrDefault(key, "no"))));
    for (int i = 0; i < first.calls().size(); i++) {
      Result.Call call = first.calls().get(i);
      all.add(
          new Difference(
              program,
              names.of(call.place()),
              "call " + Names.title(call),
              text(call, names),
              text(second.calls().get(i), names)));
    }
    for (int i = 0; i < first.variables().size(); i++) {
      Result.Variable variable = first.variables().get(i);
      all.add(
          new Difference(
              program,
              names.of(variable.place()),
              "variable " + variable.name(),
              text(variable.value()),
              text(second.variables().get(i).value())));
    }
    return all.stream().filter(fact -> !fact.first.equals(fact.second)).toList();
  }

  private static Map<List<String>, String> findings(Result result, Names names) {
    Map<List<String>, String> findings = new LinkedHashMap<>();
    for (Finding finding : result.findings()) {
      findings.putIfAbsent(
          List.of(names.of(finding.place()), finding.rule()), Option.nameOf(finding.certainty()));
    }
    for (Result.Unmodelled use : result.unmodelled()) {
      findings.put(List.of(names.of(use.place()), "unmodelled " + use.name()), "reached");
    }
    return findings;
  }

  private static String text(AbstractValue value) {
    return value.isEmpty() ? NOTHING : value.text();
  }

  private static String text(Result.Call call, Names names) {
    String callees = names.calleesOf(call);
    return !call.reachable() ? "unreachable" : callees.isEmpty() ? NOTHING : callees;
  }
}
