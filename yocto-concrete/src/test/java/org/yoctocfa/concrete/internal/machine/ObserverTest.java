package org.yoctocfa.concrete.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

class ObserverTest {
  private final List<String> entries = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final Map<String, Object> computed = new HashMap<>();
  private final Map<String, Object> variables = new HashMap<>();

  private final Observer recorder =
      new Observer() {
        @Override
        public void computed(Instruction instruction, Object value) {
          computed.put(instruction.site().place().text(), value);
        }

        @Override
        public void assigned(Instruction instruction, Variable variable, Object value) {
          variables.put(variable.name(), value);
        }

        @Override
        public void entered(Site origin, CoreFunction function) {
          entries.add(origin.place().text() + " > " + function.header().name());
        }

        @Override
        public void failed(Instruction instruction, Fault fault) {
          faults.add(instruction.site().place().text() + " " + fault);
        }

        @Override
        public void exhausted() {
          faults.add("exhausted");
        }
      };

  private Completion run(String program) {
    return new Machine(StandardLibrary.INSTANCE)
        .observedBy(recorder)
        .withLongestString(1000)
        .run(Lowering.lower(ParsedProgram.of(Program.parse(program)), Lowering.Options.DEFAULT));
  }

  private String originOf(String variable) {
    Object origin = ((Allocated) variables.get(variable)).origin();
    if (origin instanceof Site site) {
      return site.place().text();
    }
    return origin instanceof Builtin builtin ? builtin.name() : "none";
  }

  @Test
  void builtInsAreTransparent() {
    run("function f() {} const o = { valueOf() { return 2 } }; [1].map(f); f.call(); o * 3;");
    assertEquals(List.of("[1].map(f) > f", "f.call() > f", "o * 3 > valueOf"), entries);
    assertEquals(6.0, computed.get("o * 3"));
  }

  @Test
  void stringsArriveFlat() {
    run("const pad = s => '-'.repeat(40) + s; var long = pad('x');");
    assertEquals("-".repeat(40) + "x", variables.get("long"));
    assertEquals(variables.get("long"), computed.get("pad('x')"));
  }

  @Test
  void onlyTheUsersInstructionsFail() {
    run("try { [].reduce(Math.max) } catch (e) {} try { nowhere } catch (e) {} null.x");
    assertEquals(List.of("nowhere UNDEFINED_VARIABLE", "null.x PROPERTY_OF_NULLISH"), faults);
  }

  @Test
  void runningOutOfRoomIsNoFault() {
    run("try { 'x'.repeat(1001) } catch (e) {} let s = 'x'; for (;;) s += s;");
    assertEquals(List.of("exhausted", "exhausted"), faults);
  }

  @Test
  void objectsKnowTheirOrigin() {
    run(
        """
        function F() {}
        var made = new F(), shared = F.prototype, list = [1], math = Math, error;
        try { null.x } catch (e) { error = e }
        """);
    assertEquals(
        List.of("new F()", "function F() {}", "[1]", "Math", "none"),
        Stream.of("made", "shared", "list", "math", "error").map(this::originOf).toList());
  }

  @Test
  void theOwnerCanStopARun() {
    Program loop = Program.parse("let n = 0; for (;;) n++;");
    Completion end =
        new Machine(StandardLibrary.INSTANCE)
            .observedBy(recorder)
            .stoppedBy(() -> variables.containsKey("n"))
            .run(Lowering.lower(ParsedProgram.of(loop), Lowering.Options.DEFAULT));
    assertEquals(Completion.Limit.REQUEST, ((Completion.Stopped) end).limit());
  }
}
