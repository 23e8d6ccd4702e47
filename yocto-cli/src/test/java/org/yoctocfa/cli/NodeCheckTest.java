package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.yoctocfa.cli.internal.node.NodeExecutable;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.text.Json;

/** A shell script stands in for Node, and writes coverage in the form that Node 22 gives it. */
@DisabledOnOs(OS.WINDOWS)
class NodeCheckTest {
  private static final String TEXT =
      """
      function used() {}
      function unused() {}
      class A { static make() {} }
      const curried = a => b => a;
      used(); A.make(); curried(1);
      """;
  private static final String RECORD = "cp \"$(dirname \"$0\")\"/*.json \"$NODE_V8_COVERAGE\"";

  @TempDir Path folder;
  private Path entry;

  @BeforeEach
  void writeProgram() throws IOException {
    entry = Files.writeString(folder.resolve("my [1]+.js"), TEXT);
  }

  @Test
  void passesWhenAllThatRanIsReachable() throws IOException {
    record(
        "1",
        script("node:internal/main", range("", 0, 9, 1), range("run", 1, 5, 1)),
        script(
            url(entry),
            range("", 0, TEXT.length(), 1),
            function("used", "function used() {}", 2),
            function("unused", "function unused() {}", 0),
            function("<static_initializer>", "{ static make() {} }", 1),
            function("make", "make() {}", 1),
            function("curried", "a => b => a", 1),
            function("", "b => a", 0)));
    check(RECORD)
        .exits(0)
        .prints(
            "3 functions entered, 3 reachable, 0 missed, 0 unmodelled",
            "Checked 1 program and 3 functions against Node: none missed.");
  }

  @Test
  void showsEachMissAtItsPlace() throws IOException {
    record(
        "1",
        script(
            url(entry),
            range("", 0, TEXT.length(), 1),
            function("unused", "function unused() {}", 1),
            function("", "b => a", 1)),
        script(url(folder.resolve("other.js")), range("", 0, 5, 1)));
    check(RECORD)
        .exits(1)
        .prints(
            ".js:2:1: Node entered unused, but the analysis does not reach it\n",
            ".js:4:22: Node entered this function, but",
            "other.js: Node ran this file, but the analysis does not load it",
            "against Node: 3 missed.");
  }

  @Test
  void allowsForAByteOrderMark() throws IOException {
    Files.writeString(entry, "\uFEFF" + TEXT);
    record("1", script(url(entry), range("", 0, TEXT.length() + 1, 1), range("used", 1, 19, 1)));
    check(RECORD).exits(0).prints("1 function entered");
  }

  @Test
  void leavesOutAChildThatRunsAnotherProgram() throws IOException {
    record("1", script(url(entry), range("", 0, TEXT.length(), 1)));
    record("2", script(url(folder.resolve("child.js")), range("", 0, 5, 1)));
    check(RECORD).exits(0).prints("0 missed");
  }

  @Test
  void aFailingProgramIsShownWithItsErrors() throws IOException {
    record("1", script(url(entry), range("", 0, TEXT.length(), 1), range("used", 0, 18, 1)));
    check(RECORD + "; echo 'Error: broken' >&2; exit 7")
        .exits(1)
        .says("failed in Node, with status 7\nError: broken")
        .prints("1 function entered", "1 program failed in Node");
  }

  @Test
  void aProgramThatGoesOnIsStopped() throws IOException {
    check("exec sleep 600", "--timeout", 2).exits(3).says("--timeout raises the limit");
  }

  @Test
  void noCoverageIsNoSuccess() throws IOException {
    check("true").exits(2).says("recorded no coverage");
    Files.writeString(folder.resolve("coverage-1.json"), "{\"result\": [{\"url\"");
    check(RECORD).exits(2).says("coverage cannot be read");
  }

  @Test
  void saysWhenThereIsNoNode() throws IOException {
    Session.run("check", "--node", "--node-executable", folder.resolve("none"), entry)
        .exits(2)
        .says("needs Node", "is not an executable file");
    Stop none = assertThrows(Stop.class, () -> NodeExecutable.among(folder.toString()));
    assertEquals(2, none.status());
    assertTrue(none.getMessage().contains("none on the PATH"));
    assertEquals(fake("true"), NodeExecutable.among("missing" + File.pathSeparator + folder));
  }

  @Test
  void runsNothingIfTheCommandIsWrong() throws IOException {
    String mark = "touch \"$(dirname \"$0\")/ran\"";
    check(mark, "-e", "1").exits(2).says("takes JavaScript files");
    check(mark, "--vary").exits(2).says("--node does not go with --vary");
    Session.run("check", "--node-executable", fake(mark), entry).exits(2).says("needs --node");
    assertFalse(Files.exists(folder.resolve("ran")));
  }

  @Test
  void helpWarnsOfTheRights() {
    String help = Session.run("check", "--help").exits(0).out();
    assertTrue(help.replaceAll("\\s+", " ").contains("runs with your rights"), help);
  }

  private Session check(String commands, Object... more) throws IOException {
    Stream<Object> words = Stream.of("check", "--node", "--node-executable", fake(commands), entry);
    return Session.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  private Path fake(String commands) throws IOException {
    Path node = Files.writeString(folder.resolve("node"), "#!/bin/sh\n" + commands + "\n");
    assertTrue(node.toFile().setExecutable(true));
    return node;
  }

  private void record(String process, Object... scripts) throws IOException {
    Files.writeString(
        folder.resolve("coverage-" + process + ".json"),
        Json.line(Json.object("result", List.of(scripts), "timestamp", 1)));
  }

  private static String url(Path file) {
    return "file://" + file.toString().replace(" ", "%20");
  }

  private static Map<String, Object> script(String url, Object... functions) {
    return Json.object("scriptId", "1", "url", url, "functions", List.of(functions));
  }

  private static Map<String, Object> function(String name, String text, int count) {
    int start = TEXT.indexOf(text);
    return range(name, start, start + text.length(), count);
  }

  private static Map<String, Object> range(String name, int start, int end, int count) {
    Object whole = Json.object("startOffset", start, "endOffset", end, "count", count);
    return Json.object("functionName", name, "ranges", List.of(whole), "isBlockCoverage", true);
  }
}
