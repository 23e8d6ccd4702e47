package org.yoctocfa.analysis.kit;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Garbage;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.StringLattice;
import org.yoctocfa.analysis.internal.assembly.Solver;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.domain.lattice.Interval;
import org.yoctocfa.analysis.internal.domain.lattice.Intervals;
import org.yoctocfa.analysis.internal.domain.lattice.StringSets;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.solver.Collector;
import org.yoctocfa.analysis.internal.testing.check.Budget;
import org.yoctocfa.analysis.internal.testing.check.Campaign;
import org.yoctocfa.analysis.internal.testing.check.Checker;
import org.yoctocfa.analysis.internal.testing.generate.Generator;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** The kit must catch each of these mistakes within 2,000 programs, and shrink it to five lines. */
class PlantedMistakesTest {
  private static final Intervals INTERVALS = new Intervals();
  private static final Configuration FLOW = Configuration.defaults().withStore(Store.FLOW);

  private final Generator generator = new Generator(Language.JS);

  private static Map<String, Configuration> inLattices() {
    Map<String, Configuration> all = new LinkedHashMap<>();
    all.put(
        "an interval product with wrong signs",
        numbers(
            "interval",
            "apply",
            (in, right) -> in[0] == Arithmetic.MULTIPLY ? naiveProduct(in) : right));
    all.put(
        "a forgotten NaN",
        numbers(
            "interval",
            "apply",
            (in, right) ->
                ((Interval) in[1]).nan()
                        || ((Interval) in[2]).nan()
                        || !(right instanceof Interval range)
                    ? right
                    : new Interval(range.low(), range.high(), range.whole(), false)));
    all.put(
        "a forgotten -0",
        numbers(
            "interval",
            "apply",
            (in, right) ->
                right instanceof Interval range
                    ? new Interval(
                        range.low() + 0.0, range.high() + 0.0, range.whole(), range.nan())
                    : right));
    all.put(
        "<= refined as <",
        numbers(
            "interval",
            "refine",
            (in, right) ->
                in[1] == Comparison.LESS_OR_EQUAL && (Boolean) in[3]
                    ? INTERVALS.refine((Interval) in[0], Comparison.LESS, (Interval) in[2], true)
                    : right));
    all.put(
        "a failed comparison that rules NaN out",
        numbers(
            "interval",
            "refine",
            (in, right) ->
                right instanceof Interval range
                    ? new Interval(range.low(), range.high(), range.whole(), false)
                    : right));
    all.put(
        "a widening that forgets the new value",
        numbers(
            "interval", "widen", (in, right) -> in[0].equals(INTERVALS.bottom()) ? right : in[0]));
    all.put(
        "a difference with the sign of its left operand",
        numbers("sign", "apply", (in, right) -> in[0] == Arithmetic.SUBTRACT ? in[1] : right));
    all.put(
        "a prefix taken from the right operand", strings("prefix", "concat", (in, right) -> in[1]));
    all.put(
        "!== that rules out a whole set",
        strings(
            "set:8",
            "refine",
            (in, right) ->
                !(Boolean) in[2]
                        && new StringSets(8)
                            .leq((StringSets.Element) in[0], (StringSets.Element) in[1])
                    ? new StringSets(8).bottom()
                    : right));
    all.put(
        "strings that are never an index", strings("type", "mayBeNumeric", (in, right) -> false));
    return all;
  }

  private static Map<String, Checker> inEngines() {
    Map<String, Checker> all = new LinkedHashMap<>();
    all.put(
        "a strong update on a shared address",
        engine(
            FLOW,
            state ->
                new ForwardingState(state) {
                  @Override
                  public void allocate(Address address) {
                    // Never counts past one.
                    if (read(address, Key.PROTOTYPE).value().isBottom()) {
                      super.allocate(address);
                    }
                  }
                }));
    all.put(
        "a strong update through one of several pointers",
        engine(
            FLOW,
            state ->
                new ForwardingState(state) {
                  @Override
                  public void write(Address address, Key key, Property property, boolean certain) {
                    super.write(address, key, property, true);
                  }
                }));
    all.put(
        "a lost exception edge",
        engine(
            Configuration.defaults(),
            state ->
                new ForwardingState(state) {
                  @Override
                  public void raise(Value exception) {
                    if (activation().id() == 0) {
                      super.raise(exception);
                    }
                  }
                }));
    all.put(
        "a lost write under an unknown name",
        engine(
            Configuration.defaults(),
            state ->
                new ForwardingState(state) {
                  @Override
                  public void write(Address address, Key key, Property property, boolean certain) {
                    if (!key.isAny() || key == Key.ANY_INDEX) {
                      super.write(address, key, property, certain);
                    }
                  }
                }));
    all.put(
        "a getter that is never called",
        engine(
            Configuration.defaults(),
            state ->
                new ForwardingState(state) {
                  @Override
                  public Property read(Address address, Key key) {
                    Property found = super.read(address, key);
                    return found.mayBe(Property.ACCESSOR) && !address.isPermanent()
                        ? new Property(
                            found.value(), Value.UNDEFINED, found.setters(), found.flags())
                        : found;
                  }
                }));
    all.put(
        "a missed root: the variables of the frame",
        collector(
            (roots, references) ->
                Collector.REACHABLE.live(
                    roots.stream().filter(root -> root.sort() != Address.Sort.BINDING).toList(),
                    references)));
    all.put(
        "a collector that follows no pointer", collector((roots, references) -> Set.copyOf(roots)));
    return all;
  }

  @TestFactory
  Stream<DynamicTest> aMistakeInALatticeIsCaught() {
    return inLattices().entrySet().stream()
        .map(
            each ->
                dynamicTest(
                    each.getKey(),
                    () ->
                        assertCaught(
                            each.getKey(),
                            each.getValue(),
                            new Checker(each.getValue(), Budget.TIGHT))));
  }

  @TestFactory
  Stream<DynamicTest> aMistakeInALatticeBreaksItsLaws() {
    return inLattices().entrySet().stream()
        .map(
            each ->
                dynamicTest(
                    each.getKey(),
                    () ->
                        assertThrows(
                            AssertionError.class,
                            () -> {
                              boolean inStrings =
                                  java.lang.reflect.Proxy.isProxyClass(
                                      each.getValue().strings().getClass());
                              if (inStrings) {
                                LatticeLaws.assertLawful(each.getValue().strings());
                              } else {
                                LatticeLaws.assertLawful(each.getValue().numbers());
                              }
                            })));
  }

  @TestFactory
  Stream<DynamicTest> aMistakeInAnEngineIsCaught() {
    return inEngines().entrySet().stream()
        .map(
            each ->
                dynamicTest(
                    each.getKey(), () -> assertCaught(each.getKey(), FLOW, each.getValue())));
  }

  private void assertCaught(String mistake, Configuration configuration, Checker checker) {
    IntFunction<Campaign.Trial> trials =
        i ->
            new Campaign.Trial(
                Program.parse(generator.program(new SplittableRandom(i))), configuration, checker);
    Soundness.Report report = new Campaign(2000, trials, sofar -> {}).run();
    Violation violation = report.violation().orElseThrow(() -> new AssertionError("not caught"));
    String shrunk = violation.program().source().text();
    if (Boolean.getBoolean("mistakes.show")) {
      System.out.print(mistake + ", at program " + report.programs() + ":\n" + shrunk.indent(2));
    }
    assertTrue(shrunk.lines().count() <= 5, shrunk);
    assertNotEquals("an internal error", violation.subject(), violation.toString());
    assertTrue(
        Soundness.of(Configuration.defaults())
            .withMaxSteps(Budget.TIGHT.runSteps())
            .check(List.of(violation.program()))
            .passed(),
        "the fault must be the planted one");
  }

  private static Interval naiveProduct(Object[] operands) {
    Interval left = (Interval) operands[1];
    Interval right = (Interval) operands[2];
    Interval sound = INTERVALS.apply(Arithmetic.MULTIPLY, left, right);
    Interval ends =
        INTERVALS.join(
            INTERVALS.of(left.low() * right.low()), INTERVALS.of(left.high() * right.high()));
    return ends.nan() ? sound : new Interval(ends.low(), ends.high(), sound.whole(), sound.nan());
  }

  private static Configuration numbers(String name, String method, Tampered.Mistake mistake) {
    Configuration sound = Configuration.defaults().with("numbers", name);
    return sound.withNumbers(Tampered.of(NumberLattice.class, sound.numbers(), method, mistake));
  }

  private static Configuration strings(String name, String method, Tampered.Mistake mistake) {
    Configuration sound = Configuration.defaults().with("strings", name);
    return sound.withStrings(Tampered.of(StringLattice.class, sound.strings(), method, mistake));
  }

  private static Checker engine(Configuration configuration, UnaryOperator<State> view) {
    return checker(configuration, view, Collector.REACHABLE);
  }

  private static Checker collector(Collector collector) {
    return checker(FLOW.withGarbage(Garbage.STORE), state -> state, collector);
  }

  private static Checker checker(
      Configuration configuration, UnaryOperator<State> view, Collector collector) {
    return new Checker(
        configuration,
        Budget.TIGHT,
        (core, setup, monitor) ->
            Solver.solve(core, setup, monitor, (tables, state) -> view.apply(state), collector));
  }
}
