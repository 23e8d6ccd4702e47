package org.yoctocfa.cli.internal.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.yoctocfa.cli.internal.report.MergingNote;
import org.yoctocfa.cli.internal.report.Totals;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.text.Json;

/**
 * What became of one cell.
 *
 * @param totals present if it is done
 * @param message why it is not
 * @param fingerprint of all that the outcome depends on
 */
public record Row(
    Cell cell, Status status, Optional<Totals> totals, String message, String fingerprint) {
  /** How a cell ended. */
  public enum Status {
    DONE,
    TIMEOUT,
    MEMORY,
    ERROR
  }

  /** The columns of CSV, which are also the first keys of JSON. */
  public static final List<String> COLUMNS =
      List.of(
          "program",
          "configuration",
          "status",
          "millis",
          "states",
          "reachableFunctions",
          "callEdges",
          "callsWithOneCallee",
          "definiteFindings",
          "possibleFindings",
          "message",
          "pooledAddresses",
          "sharedBuiltInCalls",
          "collapsedAddresses");

  /** The fields by name. Those that do not apply are absent. */
  public Map<String, Object> fields() {
    Map<String, Object> fields =
        Json.object(
            "program",
            cell.program(),
            "configuration",
            cell.configuration(),
            "status",
            Option.nameOf(status));
    totals.ifPresentOrElse(
        done ->
            fields.putAll(
                Json.object(
                    "millis", done.millis(),
                    "states", done.states(),
                    "reachableFunctions", done.reachable(),
                    "callEdges", done.edges(),
                    "callsWithOneCallee", done.oneCallee(),
                    "definiteFindings", done.definite(),
                    "possibleFindings", done.possible())),
        () -> fields.put("message", message));
    totals.flatMap(Totals::merging).ifPresent(merging -> fields.putAll(merging.counts()));
    fields.putAll(
        Json.object("cell", cell.number(), "cells", cell.total(), "fingerprint", fingerprint));
    return fields;
  }

  /** The inverse of {@link #fields}; throws IllegalArgumentException for anything else. */
  static Row of(Map<String, Object> fields) {
    Cell cell =
        new Cell(
            text(fields, "program"),
            text(fields, "configuration"),
            number(fields, "cell"),
            number(fields, "cells"));
    Status status = Status.valueOf(text(fields, "status").toUpperCase(Locale.ROOT));
    if (status != Status.DONE) {
      return new Row(
          cell, status, Optional.empty(), text(fields, "message"), text(fields, "fingerprint"));
    }
    Totals totals =
        new Totals(
            number(fields, "reachableFunctions"),
            number(fields, "callEdges"),
            number(fields, "callsWithOneCallee"),
            number(fields, "definiteFindings"),
            number(fields, "possibleFindings"),
            number(fields, "states"),
            number(fields, "millis"),
            merging(fields));
    return new Row(cell, status, Optional.of(totals), "", text(fields, "fingerprint"));
  }

  private static Optional<MergingNote> merging(Map<String, Object> fields) {
    return fields.containsKey("pooledAddresses")
        ? Optional.of(
            new MergingNote(
                number(fields, "pooledAddresses"),
                number(fields, "sharedBuiltInCalls"),
                number(fields, "collapsedAddresses")))
        : Optional.empty();
  }

  /** The same outcome, for the cell as another sweep numbers it. */
  Row in(Cell other) {
    return new Row(other, status, totals, message, fingerprint);
  }

  private static String text(Map<String, Object> fields, String name) {
    if (fields.get(name) instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException(name);
  }

  private static long number(Map<String, Object> fields, String name) {
    if (fields.get(name) instanceof Long number) {
      return number;
    }
    throw new IllegalArgumentException(name);
  }
}
