package org.yoctocfa.analysis.internal.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.Sandbox;
import org.yoctocfa.analysis.internal.assembly.Assembly;
import org.yoctocfa.analysis.internal.assembly.Solver;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/**
 * What each engine promises to the transfer function. A program only gives the flow of control:
 * each {@code 'put a'}, {@code 'add a'} or {@code 'get'} in it writes or reads one cell directly.
 */
class EnginesTest {
  private static final String PRELUDE =
      "function op(command) {} const maybe = Math.random() < 0.5;";

  /** What the last {@code 'get'} in the text may find. */
  private static String found(Store store, String text) {
    Map<Integer, Set<String>> found = new TreeMap<>();
    Assembly assembly =
        new Assembly(Configuration.preset("2cfa").with("context", "stack:3").withStore(store));
    Solution solution =
        Solver.solve(
            Sandbox.lower(PRELUDE + text.replaceAll("'[a-z ]+'", "op($0)")),
            assembly.setup(),
            (steps, activations) -> true,
            (tables, engine) -> new Scripted(tables, engine, found),
            Collector.REACHABLE);
    assertTrue(solution.complete());
    return String.join(
        " ", found.values().stream().reduce((earlier, later) -> later).orElse(Set.of("unreached")));
  }

  private static final class Scripted extends ForwardingState {
    private final AnalysisTables tables;
    private final Map<Integer, Set<String>> found;

    Scripted(AnalysisTables tables, State engine, Map<Integer, Set<String>> found) {
      super(engine);
      this.tables = tables;
      this.found = found;
    }

    @Override
    public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
      if (callee.function().header().name().equals("op")) {
        obey((String) tables.domain().constants(arguments.values().at(0)).get(0));
      }
      return super.invoke(callee, arguments, resume);
    }

    private void obey(String command) {
      Address cell = tables.addresses().intrinsic("Math");
      Key key = tables.keys().slot("cell");
      if (command.equals("get")) {
        Set<String> texts =
            found.computeIfAbsent(site().place().start(), unused -> new TreeSet<>());
        tables
            .domain()
            .constants(read(cell, key).value())
            .forEach(text -> texts.add((String) text));
      } else {
        write(
            cell,
            key,
            Property.of(tables.domain().of(command.substring(4))),
            command.startsWith("put"));
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a certain write overwrites      | a b   | b   | 'put a'; 'put b'; 'get';
          any other write adds            | a b   | a b | 'put a'; 'add b'; 'get';
          a read sees no later write      | a b   | a   | 'put a'; 'get'; 'put b';
          but in a loop it runs again     | a b   | a b | 'put a'; while (maybe) { 'get'; 'put b'; }
          branches are joined             | a b c | b c | 'put a'; if (maybe) 'put b'; else 'put c'; 'get';
          dead code writes nothing        | a     | a   | 'put a'; if (false) 'put b'; 'get';
          a callee's write comes back     | a b   | b   | function f() { 'put b'; } 'put a'; f(); 'get';
          also with its exception         | a b c | b   | function f() { 'put b'; throw 1; } 'put a'; try { f(); } catch { 'get'; 'put c'; }
          recursion reaches a fixed point | a b   | a b | function f() { 'get'; 'put b'; if (maybe) f(); } 'put a'; f();
          no return, so no continuation   | unreached | unreached | function f() { for (;;); } f(); 'get';
          """)
  void aReadFindsWhatTheEngineKeeps(String law, String global, String persistent, String text) {
    assertEquals(global, found(Store.GLOBAL, text));
    assertEquals(persistent, found(Store.FLOW, text));
    assertEquals(persistent, found(Store.STATE, text));
  }

  @ParameterizedTest
  @EnumSource(Store.class)
  void aResultGoesOnlyToTheCallersOfItsActivation(Store store) {
    Result result =
        Analyzer.of(Configuration.preset("mcfa").withStore(store))
            .analyze(Program.parse("const id = x => x; const a = id('a'), b = id('b');"));
    assertEquals("\"a\"", result.variable("a").value().text());
    assertEquals("\"b\"", result.variable("b").value().text());
  }

  @ParameterizedTest
  @EnumSource(Store.class)
  void wideningEndsALoopAndARecursionThatCountForEver(Store store) {
    Result result =
        Analyzer.of(Configuration.defaults().with("numbers", "interval").withStore(store))
            .analyze(
                Program.parse(
                    "function up(n) { return Math.random() < 0.5 ? n : up(n + 1); }"
                        + " let i = up(0); while (Math.random() < 0.5) i++; i;"));
    assertTrue(result.complete());
    assertTrue(result.value().mayBe(1e9));
    assertFalse(result.value().mayBe(-1.0));
  }

  @ParameterizedTest
  @EnumSource(Store.class)
  void theMonitorStopsAnEngine(Store store) {
    Assembly assembly = new Assembly(Configuration.defaults().withStore(store));
    CoreProgram program = Sandbox.lower("Math.abs(1);".repeat(400));
    List<Long> asked = new ArrayList<>();
    assertFalse(
        Solver.solve(program, assembly.setup(), (steps, activations) -> !asked.add(steps))
            .complete());
    assertEquals(1, asked.size());
  }
}
