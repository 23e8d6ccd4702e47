package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Test262CommandTest {
  @TempDir Path checkout;

  @BeforeEach
  void writeSuite() throws IOException {
    write("harness/assert.js", "function assert(holds) { if (!holds) throw new Failure('no'); }");
    write("harness/sta.js", "function Failure(message) { this.message = message; }");
    write("harness/extra.js", "var extra = 1;");
    String mode = "assert((function () { return this; })() %s undefined);";
    test("a/good/sloppy", "", mode.formatted("!=="));
    test("a/good/strict", "flags: [onlyStrict]", mode.formatted("==="));
    test("a/good/includes", "includes:\n  - extra.js", "assert(extra === 1);");
    test("a/good/raw", "flags: [raw]", "if (typeof assert !== 'undefined') throw 1;");
    test("a/good/rejected", "negative:\n  phase: parse\n  type: SyntaxError", "let x; let x;");
    test("a/good/throws", "negative:\n  phase: runtime\n  type: TypeError", "null.x;");
    test("b/bad/asserts", "", "assert(false);");
    test("b/bad/accepted", "negative:\n  phase: parse\n  type: SyntaxError", "1;");
    test("b/bad/other-error", "negative:\n  phase: runtime\n  type: TypeError", "missing;");
    test("b/bad/no-error", "negative:\n  phase: runtime\n  type: TypeError", "1;");
    test("b/absent/intl", "", "new Intl.Collator();");
  }

  @Test
  void gradesEachTestAndSumsByFolder() {
    Session session =
        Session.run("test262", checkout, "--failures")
            .exits(1)
            .prints(
                "failed test/b/bad/asserts.js: it threw Failure: no",
                "failed test/b/bad/accepted.js: it was not rejected",
                "failed test/b/bad/other-error.js: it threw ReferenceError",
                "failed test/b/bad/no-error.js: it threw no TypeError",
                "refused test/b/absent/intl.js");
    List<String> rows = session.out().lines().map(row -> row.replaceAll(" +", " ")).toList();
    assertTrue(
        rows.containsAll(
            List.of("a/good 6 6 0 0 0 100.0%", "b 5 0 4 1 0 0.0%", "all 11 6 4 1 0 54.5%")),
        session.out());
  }

  @Test
  void runsOnlyTheChosenTests() throws IOException {
    write("list.txt", "test/a/good/raw.js\n\ntest/b/bad/asserts.js\n");
    Session.run("test262", checkout, "--list", checkout.resolve("list.txt"))
        .exits(1)
        .prints("50.0%");
    Session.run("test262", checkout, "--skip", "test/b/bad").exits(0).prints("85.7%");
    Session.run("test262", checkout, "--only", "test/a").exits(0).prints("100.0%");
  }

  @Test
  void refusesWhatIsNoSuite() throws IOException {
    Session.run("test262", checkout.resolve("test")).exits(2).says("not a checkout of test262");
    Session.run("test262", checkout, "--only", "nothing").exits(2).says("no test was chosen");
    write("list.txt", "test/missing.js\n");
    Session.run("test262", checkout, "--list", checkout.resolve("list.txt"))
        .exits(2)
        .says("missing.js");
  }

  private void test(String name, String metadata, String code) throws IOException {
    write("test/" + name + ".js", "/*---\ndescription: a test\n" + metadata + "\n---*/\n" + code);
  }

  private void write(String name, String text) throws IOException {
    Path file = checkout.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
