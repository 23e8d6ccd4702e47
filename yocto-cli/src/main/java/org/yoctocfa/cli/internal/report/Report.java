package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** What the formats are written from. */
public final class Report {
  private final Program program;
  private final Configuration configuration;
  private final Result result;
  private final ProjectFiles files;
  private final SyntaxTrees trees;
  private final Names names;
  private final ReportedFindings findings;
  private final Map<Place, Result.Function> functions = new HashMap<>();

  public Report(Program program, Configuration configuration, Result result, FindingFilter filter) {
    this.program = program;
    this.configuration = configuration;
    this.result = result;
    this.files = new ProjectFiles(result.files());
    this.trees = new SyntaxTrees(program);
    this.names = new Names(result, files, trees);
    this.findings = new ReportedFindings(result, filter, files, new IgnoreComments(trees));
  }

  public Program program() {
    return program;
  }

  public Configuration configuration() {
    return configuration;
  }

  public Result result() {
    return result;
  }

  public ProjectFiles files() {
    return files;
  }

  SyntaxTrees trees() {
    return trees;
  }

  public Names names() {
    return names;
  }

  /** Those of the result that the options and the program's comments let through. */
  public ReportedFindings findings() {
    return findings;
  }

  /** The preset that the configuration is, with or without its assumptions; empty if none. */
  public Optional<String> preset() {
    Map<String, String> options = configuration.options();
    for (Catalog.Entry entry : Catalog.standard().entries()) {
      if (entry.kind().equals("preset")) {
        Configuration preset = Configuration.preset(entry.name());
        if (options.equals(preset.options())
            || options.equals(preset.withHeuristics("no-assume-no-pollution").options())) {
          return Optional.of(entry.name());
        }
      }
    }
    return Optional.empty();
  }

  /** Each option with its value, after the preset if there is one. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    preset().ifPresent(name -> options.put("preset", name));
    options.putAll(configuration.options());
    return options;
  }

  /** What every format tells its reader about how the result came to be, each in a sentence. */
  public List<String> notesOnAnalysis() {
    List<String> notes = new ArrayList<>();
    if (result.hasUnknownClient()) {
      notes.add("As a library: " + new LibraryText(this).summary());
    }
    MergingNote merging = MergingNote.of(result);
    if (merging.happened()) {
      notes.add(merging.sentence());
    }
    MergingNote.onHeuristics(configuration).ifPresent(notes::add);
    return notes;
  }

  /** The same, and what was left out of the findings. */
  public List<String> notes() {
    List<String> notes = notesOnAnalysis();
    if (!findings.leftOut().isEmpty()) {
      notes.add(findings.leftOut().sentence());
    }
    return notes;
  }

  /** A finding's message for people: with short paths, and with the class of a method. */
  public String messageOf(Finding finding) {
    String message = files.shorten(finding.message());
    if (!finding.rule().equals(ReportedFindings.UNREACHABLE)) {
      return message;
    }
    if (functions.isEmpty()) {
      for (Result.Function function : result.functions()) {
        functions.put(function.place(), function);
      }
    }
    Result.Function function = functions.get(finding.place());
    int predicate = message.lastIndexOf(" is never called");
    return function == null || predicate < 0 || names.qualified(function).isEmpty()
        ? message
        : names.qualified(function) + message.substring(predicate);
  }

  /** The position of each file in {@link Result#files}. */
  public Map<Source, Integer> fileIndices() {
    Map<Source, Integer> indices = new IdentityHashMap<>();
    for (Source file : result.files()) {
      indices.put(file, indices.size());
    }
    return indices;
  }

  /** The ids of some functions. */
  public static List<Integer> ids(List<Result.Function> functions) {
    List<Integer> ids = new ArrayList<>(functions.size());
    for (Result.Function function : functions) {
      ids.add(function.id());
    }
    return ids;
  }
}
