package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompareSemanticsTest {
  @Test
  void theLaddersStepsAgreeThoughTheyPrintDifferently() {
    Session.run("compare", "--lang", "yocto", "-e", "(y => z => y)(x => x)")
        .exits(0)
        .prints("z => x => x", "They agree.");
  }

  @Test
  void showsTheFirstLineOnWhichLogsDiffer() {
    Session.run(
            "compare",
            "--lang",
            "javascripty",
            "-e",
            "const x = 1; const f = y => console.log(x); f(0); (x => f(0))(2)")
        .exits(0)
        .prints("They differ from line 2 of what they log:\n  small-step  1\n  dynamic     2\n");
  }

  @Test
  void oneFailureShownInTwoWaysIsNoDifference() {
    Session.run("compare", "--lang", "javascripty", "-e", "const f = 1; f(2)")
        .exits(0)
        .prints("1(2)", "f(2)", "They agree.");
  }

  @Test
  void aRunThatIsStoppedNeitherAgreesNorDiffers() {
    Session.run(
            "compare",
            "--lang",
            "pure",
            "--max-steps",
            50,
            "-e",
            "(x => 1)((x => x(x))(x => x(x)))")
        .exits(0)
        .prints("Those that end agree.", "Stopped at a limit: by-value.");
  }

  @Test
  void givesRowsForMachines() {
    String program = "var a = 1; { a = 2 } a";
    Session.run("compare", "--lang", "scopes", "--format", "csv", "-e", program)
        .prints(
            "program,semantics,group,steps,kind,text,output\n",
            "[eval],dynamic,1,9,value,2,\n",
            "[eval],copied,2,9,value,1,\n");
    Session rows = Session.run("compare", "--lang", "scopes", "--format", "jsonl", "-e", program);
    assertEquals(
        List.of(1, 1, 2),
        rows.out().lines().map(line -> Session.parse(line).get("group").asInt()).toList());
  }
}
