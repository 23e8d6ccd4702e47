package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.NumberLattice;

class CheckTest {
  /** Knows only whether a number is negative, and thinks that no result is. */
  public static final class Optimist implements NumberLattice<Integer> {
    @Override
    public String name() {
      return "optimist";
    }

    @Override
    public Integer bottom() {
      return 0;
    }

    @Override
    public Integer top() {
      return 2;
    }

    @Override
    public Integer of(Double value) {
      return value < 0 ? 2 : 1;
    }

    @Override
    public Integer join(Integer left, Integer right) {
      return Math.max(left, right);
    }

    @Override
    public Integer apply(Arithmetic operator, Integer left, Integer right) {
      return 1;
    }
  }

  @Test
  void countsWhatItChecked() {
    Session.run("check", "-e", "1", "-e", "[1].map(x => x)", "--preset", "mcfa")
        .exits(0)
        .prints("Checked 2 programs and ", "no violation");
  }

  /** Only {@code precise} makes the assumption that this run breaks. */
  @Test
  void choosesThePresetAsAnalyzeDoes(@TempDir Path folder) throws IOException {
    String text = "({})[process.env.NAME ?? 'toString'];";
    Path alone = Files.writeString(folder.resolve("alone.js"), text);
    Path main = Files.writeString(folder.resolve("main.js"), "require('./alone');");
    Session.run("check", main, alone).exits(0).prints("Checked 2 programs", "\n1 run met a limit");
    String plain = Session.run("check", main, "--preset", "0cfa").exits(0).out();
    assertEquals(1, plain.lines().count(), plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"js", "yocto", "javascripty"})
  void checksRandomPrograms(String language) {
    Session.run(
            "check", "--random", 10, "--seed", 7, "--lang", language, "--vary", "--store", "global")
        .exits(0)
        .prints("Checked 10 programs");
  }

  @Test
  void aViolationComesWithACommandThatReplaysIt(@TempDir Path plugin) throws IOException {
    Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
    Files.writeString(services.resolve(NumberLattice.class.getName()), Optimist.class.getName());
    Session found =
        Session.run(
                "check",
                "--plugin",
                plugin,
                "--numbers",
                "optimist",
                "-e",
                "const x = [1]; x.push(0 - x[0]);")
            .exits(1)
            .prints("in the run:      -1", "yocto check --plugin ", "--numbers optimist -e '");
    String shrunk =
        found.out().substring(found.out().indexOf("-e '") + 4, found.out().lastIndexOf('\''));
    assertEquals("0 - 1;", shrunk);
    Session.run("check", "--plugin", plugin, "--numbers", "optimist", "-e", shrunk).exits(1);
  }

  @Test
  void checkingNothingIsNoSuccess() {
    Session.run("check", "--random", 0).exits(2).says("--random");
    Session.run("check").exits(2).says("PROGRAM");
    Session.run("check", "--max-steps", 0, "-e", "1").exits(3).says("nothing was checked");
  }

  @Test
  void aLanguageWithoutAnAnalysisIsRefused() {
    Session.run("check", "--lang", "scopes", "--random", 5).exits(2).says("scopes");
    Session.run("check", "--lang", "scopes", "-e", "1").exits(2).says("scopes");
  }
}
