package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.ProgressLine;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.shell.Usage;

/** However a command ends, it says why, with the right status, and leaves nothing half written. */
class EndingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "analyse x.js                    | there is no command 'analyse'",
        "analyze                         | no PROGRAM",
        "analyze absent.js               | absent.js: no such file",
        "analyze -e 1 -e 2               | takes one PROGRAM",
        "analyze -e 1 --formt json       | Did you mean --format",
        "analyze -e 1 --format xml       | one of text, json, dot, sarif, html",
        "analyze -e 1 --timeout 0        | above 0",
        "analyze -e 1 --context stack:x  | stack:K",
        "analyze -e 1 --gc store         | --gc store needs",
        "analyze -e 1 --plugin absent    | absent",
        "analyze -e 1 --lang pure        | pure",
        "analyze -e 1 -o absent/x        | its folder does not exist",
        "analyze -e 1 -o .               | it is a folder",
        "analyze -e 1+)                  | [eval]:1:3:",
        "why -e 1                        | needs --at",
        "run -e 1 --max-steps many       | a whole number",
        "run -e 1 --semantics by-need    | --lang pure"
      })
  void wrongUsageIsRefused(String line, String message) {
    assertEquals("", Session.run((Object[]) line.split(" ", -1)).exits(2).says(message).out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze",
        "run",
        "trace",
        "why",
        "check",
        "compare",
        "graph",
        "list",
        "completion"
      })
  void everyCommandHasHelpAndCompletion(String command) {
    Session.run("--help").exits(0).prints("\n  " + command + " ");
    Session.run(command, "--help").exits(0).prints("Usage: yocto " + command);
    Session.run("completion").exits(0).prints("_picocli_yocto_" + command);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-p -e -1",
        "--print --eval=-1",
        "-pe -1",
        "-e -1 --lang=js -p --",
        "--lang pure --lang js -p -e -1"
      })
  void optionsMayBeSpelledInAnyUsualWay(String options) {
    assertEquals("-1\n", Session.run((Object[]) ("run " + options).split(" ", -1)).exits(0).out());
  }

  @Test
  void completionKeepsEachOptionsValuesApart() {
    Session.run("completion")
        .prints("FORMAT_option_args=(\"text\"", "STORE_option_args=(\"global\"");
  }

  @Test
  void listNamesEveryKindOfPart() {
    Session.run("list")
        .exits(0)
        .prints(
            "javascripty",
            "by-need",
            "fixed-point",
            "stack:K",
            "interval",
            "prefix",
            "mcfa",
            "never-returns");
  }

  @Test
  void aFailingProgramKeepsItsOutput() {
    Session session =
        Session.run("run", "-e", "console.log(1); console.error(2);\n  null.x")
            .exits(1)
            .says("2\n[eval]:2:", "TypeError", "  null.x\n");
    assertEquals("1\n", session.out());
  }

  @Test
  void aRunStopsAtItsLimits() {
    Session.run("run", "--max-steps", "100", "-e", "for (;;);").exits(3).says("--max-steps");
    Session.run("run", "--timeout", "0.2", "-e", "for (;;);").exits(3).says("0.2 s", "--timeout");
  }

  @Test
  void anAnalysisCutShortClaimsNothing() {
    JsonNode report =
        Session.run(
                "analyze",
                "--timeout",
                "1e-9",
                "--format",
                "json",
                "-e",
                "function f() {}" + "(() => 1)();".repeat(1000) + "null.x")
            .exits(3)
            .says("--timeout")
            .json();
    assertFalse(report.get("complete").asBoolean());
    assertTrue(report.at("/functions/0/reachable").asBoolean());
    assertFalse(report.findValuesAsText("certainty").contains("definite"));
  }

  @Test
  void theTimeoutHoldsWhileInputIsAwaited() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Session.reading(new PipedInputStream(silent), "analyze", "--timeout", "0.1", "-")
          .exits(3)
          .says("--timeout");
    }
  }

  @Test
  void outputNeverReplacesAnInput() throws IOException {
    Path main = Files.writeString(folder.resolve("main.js"), "require('./lib')");
    Path lib = Files.writeString(folder.resolve("lib.js"), "1");
    Path link = Files.createLink(folder.resolve("link"), main);
    for (Path target : List.of(main, lib, link)) {
      Session.run("analyze", main, "-o", target).exits(2).says("which is an input");
      Session.run("compare", main, "-o", target).exits(2).says("which is an input");
    }
    assertEquals("require('./lib')1", Files.readString(main) + Files.readString(lib));
  }

  @Test
  void outputIsWholeOrUntouched() throws IOException {
    Path report = Files.writeString(folder.resolve("report.json"), "old");
    Options options = new Options();
    Destination destination = new Destination(options);
    new Usage("test", "", options).parse(List.of("-o", report.toString()));
    assertThrows(
        Stop.class,
        () ->
            destination.write(
                terminal(new ByteArrayOutputStream(), false),
                out -> {
                  out.line("half".repeat(10_000));
                  throw Stop.outOfMemory();
                }));
    assertEquals("old", Files.readString(report));
    assertArrayEquals(new String[] {"report.json"}, folder.toFile().list());
    Session.run("analyze", "-e", "1", "-o", report).exits(0);
    assertTrue(Session.parse(Files.readString(report)).get("complete").asBoolean());
  }

  @Test
  void progressShowsAfterASecondAndOnlyOnATerminal() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (ProgressLine watched = new ProgressLine(terminal(screen, true));
        ProgressLine logged = new ProgressLine(terminal(log, false))) {
      Thread.sleep(1050);
      watched.show("working");
      logged.show("working");
    }
    assertTrue(screen.toString(StandardCharsets.UTF_8).matches("(?s).*\\d s  working.*\r\033\\[K"));
    assertEquals(0, log.size());
  }

  private static Terminal terminal(OutputStream screen, boolean showsProgress) {
    Output output = new Output("screen", screen, Style.PLAIN);
    return new Terminal(InputStream.nullInputStream(), output, output, showsProgress);
  }

  @Test
  void runningOutOfMemorySaysWhatToTry() throws Exception {
    Process process =
        Child.start("-Xmx48m", "run", "-e", "for (let all = [];;) all.push([all, {}]);");
    assertFalse(
        Child.finish(process).exits(3).says("out of memory", "-Xmx").err().contains("\tat "));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aClosedPipeEndsQuietly() throws Exception {
    Process process =
        Child.start("-Xmx256m", "run", "-e", "for (;;) try { console.log(1); } catch {}");
    assertEquals('1', process.getInputStream().read());
    process.getInputStream().close();
    assertEquals("", Child.finish(process).exits(141).err());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsQuietly() throws Exception {
    Process process = Child.start("-Xmx256m", "run", "-e", "console.log(1); for (;;);");
    assertEquals('1', process.getInputStream().read());
    // SIGTERM, which Java treats like Ctrl-C, since a background build's children ignore SIGINT.
    process.toHandle().destroy();
    assertEquals("", Child.finish(process).exits(143).err());
  }
}
