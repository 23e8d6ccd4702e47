package org.yoctocfa.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.yoctocfa.analysis.internal.testing.check.Budget;
import org.yoctocfa.analysis.internal.testing.check.Checker;
import org.yoctocfa.analysis.internal.testing.test262.Checkout;
import org.yoctocfa.analysis.internal.testing.test262.Runner;
import org.yoctocfa.analysis.internal.testing.test262.Runner.Grade;
import org.yoctocfa.analysis.internal.testing.test262.Runner.Status;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.ProgressLine;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.syntax.Source;

/** {@code yocto test262}. */
final class Test262Command implements Command {
  private final Option checkout;
  private final Option lists;
  private final Option only;
  private final Option skip;
  private final Option failures;
  private final Option analyze;
  private final AnalysisOptions choices;

  Test262Command(Options options) {
    checkout = options.operands("CHECKOUT", "The folder of a copy of test262.");
    lists =
        options.value(
            "--list",
            "FILE",
            "Run only the tests whose paths it has, one a line. May be repeated.");
    only =
        options.value(
            "--only", "PREFIX", "Run only the tests whose paths start so. May be repeated.");
    skip =
        options.value(
            "--skip", "PREFIX", "Leave out the tests whose paths start so. May be repeated.");
    failures = options.flag("--failures", "Name each test that did not pass, with the reason.");
    analyze =
        options.flag("--analyze", "Hold the analysis against the run of each test that passes.");
    choices = new AnalysisOptions(options);
  }

  @Override
  public int run(Terminal terminal) {
    if (checkout.all().size() != 1) {
      throw Stop.refused("test262 takes one CHECKOUT");
    }
    Checkout suite = new Checkout(checkout.paths().get(0));
    List<String> tests = chosen(suite);
    if (tests.isEmpty()) {
      throw Stop.refused("no test was chosen; paths start with test/, as in test/built-ins/Array");
    }
    List<Grade> grades = grade(tests, new Runner(suite, coverage()), terminal);
    for (int i = 0; failures.isGiven() && i < tests.size(); i++) {
      Grade grade = grades.get(i);
      if (grade.status() != Status.PASSED) {
        String line = Option.nameOf(grade.status()) + " " + tests.get(i) + ": " + grade.reason();
        terminal.out().line(Style.inert(line.replace('\n', ' ')));
      }
    }
    printRates(tests, grades, terminal.out());
    return count(grades, Status.FAILED) + count(grades, Status.UNCOVERED) == 0
        ? Exit.DONE
        : Exit.FAILED;
  }

  private Runner.Coverage coverage() {
    if (!analyze.isGiven()) {
      return program -> Optional.empty();
    }
    Budget budget = choices.timeout().map(Budget.GENEROUS::withTimeout).orElse(Budget.GENEROUS);
    Checker checker = new Checker(choices.configuration(), budget);
    return program -> checker.check(program).gap();
  }

  private List<String> chosen(Checkout suite) {
    Stream<String> tests =
        lists.isGiven()
            ? lists.paths().stream()
                .flatMap(list -> Source.read(list).text().lines())
                .map(String::strip)
            : suite.tests().stream();
    return tests
        .filter(test -> !test.isEmpty())
        .filter(test -> !only.isGiven() || only.all().stream().anyMatch(test::startsWith))
        .filter(test -> skip.all().stream().noneMatch(test::startsWith))
        .distinct()
        .toList();
  }

  private static List<Grade> grade(List<String> tests, Runner runner, Terminal terminal) {
    AtomicInteger started = new AtomicInteger();
    try (ProgressLine line = new ProgressLine(terminal)) {
      return tests.parallelStream()
          .map(
              test -> {
                line.show(started.getAndIncrement(), tests.size(), "tests");
                return runner.run(test);
              })
          .toList();
    }
  }

  /** A row for each folder one and two levels down, and one for all. */
  private static void printRates(List<String> tests, List<Grade> grades, Output out) {
    Map<String, List<Grade>> folders = new TreeMap<>();
    for (int i = 0; i < tests.size(); i++) {
      List<String> path = List.of(tests.get(i).split("/"));
      for (int depth = 2; depth <= 3 && depth < path.size(); depth++) {
        String folder = String.join("/", path.subList(1, depth));
        folders.computeIfAbsent(folder, unused -> new ArrayList<>()).add(grades.get(i));
      }
    }
    Table table =
        new Table("folder", "tests", "passed", "failed", "refused", "uncovered", "rate")
            .alignRight(1, 2, 3, 4, 5, 6);
    folders.forEach((folder, part) -> addRow(table, folder, part));
    addRow(table, "all", grades);
    table.print(out, "");
  }

  private static void addRow(Table table, String folder, List<Grade> grades) {
    List<String> cells = new ArrayList<>(List.of(folder, String.valueOf(grades.size())));
    for (Status status : Status.values()) {
      cells.add(String.valueOf(count(grades, status)));
    }
    // Rounded down, so that 100% means all.
    long permille = 1000 * count(grades, Status.PASSED) / grades.size();
    cells.add(permille / 10 + "." + permille % 10 + "%");
    table.row(cells.toArray(new String[0]));
  }

  private static long count(List<Grade> grades, Status status) {
    return grades.stream().filter(grade -> grade.status() == status).count();
  }
}
