package org.yoctocfa.analysis.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.HostFunction;
import org.yoctocfa.analysis.HostModule;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

class OwnChecksTest {
  private static final Check NO_FUNCTION_WRITES =
      (result, judge) ->
          new RunListener() {
            @Override
            public void wrote(Access access) {
              judge.require(access.call().isEmpty(), access.place(), access.name(), "no write");
            }
          };

  private record Silent(String name) implements FindingRule {
    @Override
    public List<Finding> check(Result result) {
      return List.of();
    }
  }

  private static Soundness.Report check(Soundness soundness, String text) {
    return soundness.check(List.of(Program.parse(text)));
  }

  private final Soundness plain = Soundness.of(Configuration.defaults());

  @Test
  void aFalseClaimIsShrunk() {
    String text = "let a = 1; const b = [a, 2].map(x => x); function f(o) { o.p = b; } a++; f({});";
    Violation violation =
        check(plain.withCheck("writes", NO_FUNCTION_WRITES), text).violation().orElseThrow();
    assertEquals("the check writes", violation.subject());
    assertEquals("no write", violation.claimed());
    assertFalse(violation.program().source().text().contains("map"), violation.toString());
  }

  @Test
  void aCheckThatJudgedNothingHasNotPassed() {
    Soundness.Report report = check(plain.withCheck("writes", NO_FUNCTION_WRITES), "1 + 1");
    assertEquals(
        "no run exercised the check writes",
        assertThrows(AssertionError.class, report::assertPassed).getMessage());
  }

  @Test
  void aCheckThatCrashesIsBlamed() {
    Soundness crashing = plain.withCheck("mine", (result, judge) -> List.<RunListener>of().get(0));
    String message = assertThrows(PluginException.class, () -> check(crashing, "1")).getMessage();
    assertTrue(message.startsWith("the check mine failed"), message);
  }

  @Test
  void whatNoRunExercisedIsNamed() {
    Soundness soundness =
        Soundness.of(
            Configuration.defaults()
                .withRule(new Silent("writes"))
                .withHostFunction(HostFunction.of("fs.readFile", "() => 1"))
                .withHostModule(HostModule.of("pad", "return { left: x => ' ' + x };")));
    assertEquals(
        List.of("the rule writes", "the model of fs.readFile", "the model of pad"),
        check(soundness, "1 + 1").unexercised());
    assertEquals(
        List.of("the model of fs.readFile"),
        check(soundness.withCheck("writes", NO_FUNCTION_WRITES), "require('pad').x = 1")
            .unexercised());
    assertEquals(
        List.of("the rule writes"), soundness.checkRandom(Language.JS, 12, 1).unexercised());
  }
}
