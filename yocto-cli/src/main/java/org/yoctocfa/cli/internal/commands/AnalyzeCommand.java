package org.yoctocfa.cli.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.client.taint.Taint;
import org.yoctocfa.cli.internal.html.HtmlReport;
import org.yoctocfa.cli.internal.report.DotReport;
import org.yoctocfa.cli.internal.report.FindingFilter;
import org.yoctocfa.cli.internal.report.JsonReport;
import org.yoctocfa.cli.internal.report.ProjectFiles;
import org.yoctocfa.cli.internal.report.Report;
import org.yoctocfa.cli.internal.report.ReportedFindings;
import org.yoctocfa.cli.internal.report.TextReport;
import org.yoctocfa.cli.internal.sarif.SarifReport;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.ProgramOptions;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** {@code yocto analyze}. */
final class AnalyzeCommand implements Command {
  private enum Format {
    TEXT,
    JSON,
    DOT,
    SARIF,
    HTML
  }

  private enum Graph {
    CALLS,
    STATES
  }

  private static final List<Format> FORMATS = List.of(Format.values());
  private static final List<Graph> GRAPHS = List.of(Graph.values());

  private final ProgramOptions program;
  private final Option format;
  private final Destination destination;
  private final Option all;
  private final Option graph;
  private final Option library;
  private final Option taintRules;
  private final FindingOptions findings;
  private final AnalysisOptions choices;

  AnalyzeCommand(Options options) {
    program = ProgramOptions.one(options);
    format =
        options.choice("--format", FORMATS, "The kind of report, if not by the extension of -o");
    destination = new Destination(options);
    all = options.flag("--all", "Leave nothing out of the text report.");
    graph =
        options.choice(
            "--graph", GRAPHS, "What dot draws; by default the states only under --store state");
    library = options.flag("--library", "Let an unknown client use the exports, in any way.");
    taintRules =
        options.value(
            "--taint",
            "FILE|node",
            "Follow data from sources to sinks, by these rules or those for Node.");
    findings = new FindingOptions(options);
    choices = new AnalysisOptions(options);
  }

  @Override
  public int run(Terminal terminal) {
    TimedAnalysis analysis = new TimedAnalysis(terminal, choices.timeout());
    Format chosen = format.choice(FORMATS, destination.format(FORMATS));
    Configuration configuration =
        library.isGiven() ? choices.configurationOfLibrary() : choices.configuration();
    Taint taint = !taintRules.isGiven() ? null : library.isGiven() ? taint().ofLibrary() : taint();
    UnaryOperator<Configuration> tainted = plain -> taint == null ? plain : taint.addTo(plain);
    configuration = tainted.apply(configuration);
    boolean drawsStates = drawsStates(configuration) && chosen == Format.DOT;
    // Wrong options are refused before the program is read.
    Analyzer.of(configuration);
    FindingFilter filter = findings.filter(configuration);

    destination.check(choices.plugins());
    Program parsed =
        library.isGiven()
            ? analysis.parseLibrary(program.only(terminal))
            : analysis.parse(program.only(terminal));
    destination.check(parsed);
    TimedAnalysis.Analyzed analyzed =
        analysis.analyze(
            choices,
            plain -> {
              Analyzer analyzer = Analyzer.of(tainted.apply(plain));
              return chosen == Format.HTML || drawsStates ? analyzer.explaining() : analyzer;
            },
            parsed);
    Result result =
        chosen == Format.HTML || chosen == Format.DOT
            ? analyzed.result()
            : withPollutingNames(analyzed, parsed, analysis, filter);
    if (taint != null) {
      taint.warnings(result).forEach(terminal::say);
    }
    Report report = new Report(parsed, analyzed.configuration(), result, filter);
    analysis.report(
        result,
        destination,
        out -> {
          switch (chosen) {
            case TEXT -> new TextReport(report, all.isGiven(), out).write();
            case JSON -> new JsonReport(report).write(out);
            case DOT ->
                new DotReport(report, out)
                    .write(drawsStates ? result.stateGraph() : Optional.empty());
            case SARIF -> new SarifReport(report).write(out).forEach(terminal::say);
            case HTML -> HtmlReport.write(report, out);
          }
        });
    return findings.judge(report, terminal);
  }

  /**
   * The path of a polluting name takes a second analysis, so only the user's own writes get one.
   */
  private static Result withPollutingNames(
      TimedAnalysis.Analyzed analyzed,
      Program program,
      TimedAnalysis analysis,
      FindingFilter filter) {
    Result result = analyzed.result();
    if (!result.complete() || filter.rulesOff().contains(ReportedFindings.POLLUTION)) {
      return result;
    }
    for (Finding finding : result.findings()) {
      if (finding.rule().equals(ReportedFindings.POLLUTION)
          && new ProjectFiles(result.files()).isOwn(finding.place())) {
        Result again =
            analysis.analyze(Analyzer.of(analyzed.configuration()).explaining(), program);
        return again.complete() ? again : result;
      }
    }
    return result;
  }

  private Taint taint() {
    Path file = taintRules.paths().get(taintRules.paths().size() - 1);
    if (file.toString().equals("node")) {
      return Taint.node();
    } else if (Files.isDirectory(file)) {
      throw Stop.refused("--taint " + file + ": is a folder");
    }
    destination.check(List.of(file));
    return Taint.of(Source.read(file));
  }

  private boolean drawsStates(Configuration configuration) {
    boolean hasStates = configuration.store() == Store.STATE;
    boolean wanted = graph.choice(GRAPHS, hasStates ? Graph.STATES : Graph.CALLS) == Graph.STATES;
    if (wanted && !hasStates) {
      throw Stop.refused("--graph states needs --store state");
    }
    return wanted;
  }
}
