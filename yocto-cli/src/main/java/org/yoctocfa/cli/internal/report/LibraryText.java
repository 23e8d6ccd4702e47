package org.yoctocfa.cli.internal.report;

import java.util.List;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Source;

/** What the reports say of a library: what a client can reach, and what is dead. */
final class LibraryText {
  private final Report report;
  private final Result result;

  LibraryText(Report report) {
    this.report = report;
    this.result = report.result();
  }

  static List<Result.Function> callable(Result result) {
    return result.functions().stream().filter(Result.Function::escapes).toList();
  }

  String summary() {
    int callable = callable(result).size();
    long reachable = Totals.of(result).reachable();
    return "a client may call "
        + Words.count(callable, "function")
        + " and reach "
        + (reachable - callable)
        + " more; "
        + (result.functions().size() - reachable)
        + " dead whatever it does.";
  }

  /** Empty if there is only the one that the user has named. */
  Section<Source> entries() {
    List<Source> entries = report.program().libraryEntries();
    return new Section<>(
        "Entries",
        entries.size() > 1 ? entries : List.of(),
        entry -> new String[] {report.files().pathOf(entry)});
  }

  Section<Result.Function> callable() {
    return new Section<>(
        "A client may call", result.hasUnknownClient() ? callable(result) : List.of(), this::cells);
  }

  private String[] cells(Result.Function function) {
    String name = report.names().qualified(function);
    return new String[] {report.names().of(function.place()), name.isEmpty() ? "a function" : name};
  }
}
