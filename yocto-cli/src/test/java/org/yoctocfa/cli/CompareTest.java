package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.cli.internal.text.Json;

class CompareTest {
  private static final Path IDENTITY = Session.ROOT.resolve("examples/identity.js");

  @TempDir Path folder;

  private static Session sweep(Object... more) {
    Stream<Object> common =
        Stream.of(
            "compare",
            IDENTITY,
            "-e",
            "1",
            "--context",
            "none,call:1,stack:1",
            "--closures",
            "linked,flat",
            "--format",
            "jsonl");
    return Session.run(Stream.concat(common, Stream.of(more)).toArray()).exits(0);
  }

  private static List<String> column(Session session, String key) {
    return session
        .out()
        .lines()
        .map(Session::parse)
        .map(row -> row.path(key))
        .map(JsonNode::asText)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"'--merge 2,none'", "'--merge=2,none'", "'--merging 2,none'"})
  void aLimitAfterMergeChoosesMergingAndEachRowSaysIfItHappened(String words) {
    Stream<Object> common =
        Stream.of("compare", "-e", "[{}, {}, {}][Math.floor(Math.random() * 3)]");
    List<Object> command = Stream.concat(common, Stream.of(words.split(" "))).toList();
    List<String> table = Session.run(command.toArray()).exits(0).out().lines().toList();
    assertTrue(table.get(0).endsWith("Merged"), table.get(0));
    assertTrue(table.get(1).matches(".* merge=2 .* yes"), table.get(1));
    assertTrue(table.get(2).matches(".* merge=none .* no"), table.get(2));
  }

  @Test
  void runsEveryPresetByDefault() {
    assertEquals(
        List.of("0cfa", "1cfa", "2cfa", "mcfa", "precise"),
        column(Session.run("compare", IDENTITY, "--format", "jsonl"), "configuration"));
  }

  @Test
  void countsAndListsWhatDiffers() {
    Session rows = Session.run("compare", IDENTITY, "--preset", "0cfa,1cfa", "--format", "jsonl");
    assertEquals(List.of("8", "5"), column(rows, "callEdges"));
    assertEquals(List.of("2", "5"), column(rows, "callsWithOneCallee"));
    Session.run("compare", IDENTITY, "--config", "0cfa", "--config", "--context call:1")
        .exits(0)
        .prints("0cfa and context=call:1 differ on", "11:13 call a()", "hello, answer");
  }

  @Test
  void aCellThatFailsStopsNothing() {
    Session rows =
        Session.run(
                "compare",
                folder.resolve("absent.js"),
                "-e",
                "(",
                "-e",
                "1",
                "--store",
                "global,flow",
                "--gc",
                "store",
                "--format",
                "jsonl")
            .exits(0);
    assertEquals(
        List.of("error", "error", "error", "error", "error", "done"), column(rows, "status"));
    Session.run("compare", folder.resolve("absent.js")).exits(2).says("no such file");
  }

  @Test
  void aTimeoutIsTriedAgainWithMoreTime() {
    Path results = folder.resolve("rows.jsonl");
    for (String[] attempt : new String[][] {{"1e-9", "timeout"}, {"60", "done"}}) {
      Session rows =
          Session.run(
                  "compare",
                  "-e",
                  "(() => 1)();".repeat(1000),
                  "--preset",
                  "0cfa",
                  "--timeout",
                  attempt[0],
                  "--results",
                  results,
                  "--format",
                  "jsonl")
              .exits(0);
      assertEquals(List.of(attempt[1]), column(rows, "status"));
    }
  }

  @Test
  void shardsMergeToThePlainRun() {
    List<Object> merge = new ArrayList<>(List.of("compare", "--merge", "--format", "jsonl"));
    int rows = 0;
    for (int shard = 3; shard >= 1; shard--) {
      Path results = folder.resolve(shard + ".jsonl");
      rows += column(sweep("--shard", shard + "/3", "--results", results), "cell").size();
      merge.add(results);
    }
    assertEquals(12, rows);
    assertEquals(
        Timings.mask(sweep().out()), Timings.mask(Session.run(merge.toArray()).exits(0).out()));
  }

  @Test
  void aRerunKeepsWholeRowsAndRedoesATornOne() throws IOException {
    Path results = folder.resolve("rows.jsonl");
    String plain = sweep("--results", results).out();
    assertEquals(plain, Files.readString(results));
    String marked = plain.replaceFirst("\"millis\":\\d+", "\"millis\":987654");
    Files.writeString(
        results,
        marked
            .substring(0, marked.length() / 2)
            .replaceFirst("\n[^\n]*\\z", "\n{\"program\":\"[ev"));
    Session.run("compare", "--merge", results).exits(0).says("of the sweep's 12 cells");
    assertEquals("987654", column(sweep("--results", results), "millis").get(0));
    assertEquals(Timings.mask(plain), Timings.mask(Files.readString(results)));
  }

  @Test
  void aChangedModuleIsAnalyzedAgain() throws IOException {
    Path main = Files.writeString(folder.resolve("main.js"), "require('./lib')");
    for (int calls = 1; calls <= 2; calls++) {
      Files.writeString(folder.resolve("lib.js"), "function f() {}" + "f();".repeat(calls));
      Session rows =
          Session.run(
              "compare",
              main,
              "--preset",
              "0cfa",
              "--results",
              folder.resolve("rows"),
              "--format",
              "jsonl");
      assertEquals(List.of("" + calls), column(rows, "callEdges"));
    }
  }

  @Test
  void resultsNeverGoIntoAnotherKindOfFile() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "keep me");
    Session.run("compare", IDENTITY, "--results", notes).exits(2).says("notes:1:1: not a row");
    assertEquals("keep me", Files.readString(notes));
    Session.run(
            "compare", IDENTITY, "--results", folder.resolve("rows"), "-o", folder.resolve("rows"))
        .exits(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--shard, 0/3",
    "--shard, 4/3",
    "--shard, half",
    "--context, stak:1",
    "--config, colour=red",
    "--preset, ''"
  })
  void refusesAMisspellingBeforeAnyWork(String option, String value) {
    assertEquals("", Session.run("compare", IDENTITY, option, value).exits(2).out());
  }

  @Test
  void namesStayTextInCsvAndHtml() throws IOException {
    Path results = folder.resolve("rows.jsonl");
    String row = Session.run("compare", "-e", "1", "--preset", "0cfa", "--format", "jsonl").out();
    Files.writeString(
        results,
        Awkward.NAMES.stream()
            .map(name -> row.replace("\"[eval]\"", Json.line(name)))
            .collect(Collectors.joining()));
    String csv = Session.run("compare", "--merge", results, "--format", "csv").out();
    List<CSVRecord> records = CSVParser.parse(csv, CSVFormat.RFC4180).getRecords();
    assertEquals(
        Awkward.NAMES.stream().map(name -> name.replaceFirst("^=", "'=")).toList(),
        records.stream().skip(1).map(record -> record.get(0)).toList());
    String page =
        Session.run("compare", "--merge", results, "--format", "html")
            .prints("<svg", "&lt;/script&gt;", "&amp;amp;")
            .out();
    assertFalse(page.contains("<img") || page.contains("<script"), page);
  }
}
