package org.yoctocfa.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.assembly.Choices;
import org.yoctocfa.analysis.internal.assembly.Guard;
import org.yoctocfa.analysis.internal.assembly.Switches;
import org.yoctocfa.analysis.internal.client.rules.StandardRules;
import org.yoctocfa.analysis.internal.domain.lattice.ConstantNumbers;
import org.yoctocfa.analysis.internal.domain.lattice.StringSets;
import org.yoctocfa.analysis.internal.precision.merging.SetLimit;
import org.yoctocfa.analysis.internal.precision.policy.NoContext;

/**
 * The parts of one analysis. Immutable: each {@code with} method gives a new configuration.
 *
 * <pre>{@code
 * Configuration.preset("mcfa").with("numbers", "interval").withContext(new MyPolicy())
 * }</pre>
 */
public final class Configuration {
  private ContextPolicy context = new NoContext();
  private Closures closures = Closures.LINKED;
  private Locals locals = Locals.STACK;
  private Store store = Store.GLOBAL;
  private Garbage garbage = Garbage.ENVIRONMENTS;
  private NumberLattice<?> numbers = new ConstantNumbers();
  private StringLattice<?> strings = new StringSets(StringSets.DEFAULT_SIZE);
  private OptionalInt merge = OptionalInt.of(SetLimit.DEFAULT);
  private String heuristics = "default";
  private List<FindingRule> rules = StandardRules.all();
  private List<HostFunction> hostFunctions = List.of();
  private List<HostModule> hostModules = List.of();
  private List<Label> labels = List.of();

  private Configuration() {}

  /** The defaults of every option, which are the preset {@code 0cfa}. */
  public static Configuration defaults() {
    return new Configuration();
  }

  /**
   * The preset of this name.
   *
   * @throws ConfigurationException if there is none
   */
  public static Configuration preset(String name) {
    return Catalog.standard().configure(Map.of("preset", name));
  }

  /**
   * Sets an option by the names of the command line: {@code with("context", "call:2")}.
   *
   * @throws ConfigurationException if either name is unknown
   */
  public Configuration with(String option, String value) {
    return Catalog.standard().set(this, option, value);
  }

  /** Sets {@code --context}. */
  public Configuration withContext(ContextPolicy context) {
    Configuration copy = copy();
    copy.context = Objects.requireNonNull(context);
    return copy;
  }

  /** Sets {@code --closures}. */
  public Configuration withClosures(Closures closures) {
    Configuration copy = copy();
    copy.closures = Objects.requireNonNull(closures);
    return copy;
  }

  /** Sets {@code --locals}. */
  public Configuration withLocals(Locals locals) {
    Configuration copy = copy();
    copy.locals = Objects.requireNonNull(locals);
    return copy;
  }

  /** Sets {@code --store}. */
  public Configuration withStore(Store store) {
    Configuration copy = copy();
    copy.store = Objects.requireNonNull(store);
    return copy;
  }

  /** Sets {@code --gc}. */
  public Configuration withGarbage(Garbage garbage) {
    Configuration copy = copy();
    copy.garbage = Objects.requireNonNull(garbage);
    return copy;
  }

  /** Sets {@code --numbers}. */
  public Configuration withNumbers(NumberLattice<?> numbers) {
    Configuration copy = copy();
    copy.numbers = Objects.requireNonNull(numbers);
    return copy;
  }

  /** Sets {@code --strings}. */
  public Configuration withStrings(StringLattice<?> strings) {
    Configuration copy = copy();
    copy.strings = Objects.requireNonNull(strings);
    return copy;
  }

  /** Sets {@code --merge N}: a set of more objects than this may give way to summary objects. */
  public Configuration withMerging(int limit) {
    Configuration copy = copy();
    copy.merge = OptionalInt.of(Switches.requirePositive(limit));
    return copy;
  }

  /** Sets {@code --merge none}: the analysis is the one in its paper, whatever that costs. */
  public Configuration withoutMerging() {
    Configuration copy = copy();
    copy.merge = OptionalInt.empty();
    return copy;
  }

  /**
   * Switches heuristics on or off, as {@code --heuristics} does: {@code "no-collapse"}, {@code
   * "none,method-receivers"}.
   *
   * @throws ConfigurationException if a name is unknown
   */
  public Configuration withHeuristics(String changes) {
    Configuration copy = copy();
    copy.heuristics =
        Switches.name(Switches.apply(Heuristic.defaults(), heuristics + "," + changes));
    return copy;
  }

  /**
   * Adds a rule to those that make the findings.
   *
   * @throws PluginException if its name is taken
   */
  public Configuration withRule(FindingRule rule) {
    Configuration copy = copy();
    copy.rules = adding(rules, rule);
    return copy;
  }

  /**
   * Adds a model of a function.
   *
   * @throws PluginException if another model has its name
   */
  public Configuration withHostFunction(HostFunction function) {
    Configuration copy = copy();
    copy.hostFunctions = adding(hostFunctions, function);
    return copy;
  }

  /**
   * Adds a label, which then travels with values.
   *
   * @throws PluginException if its name is taken, or there are {@link Label#MAX} already
   */
  public Configuration withLabel(Label label) {
    if (labels.size() == Label.MAX) {
      throw new PluginException(
          Guard.describe(label) + " is one too many; the most is " + Label.MAX);
    }
    Configuration copy = copy();
    copy.labels = adding(labels, label);
    return copy;
  }

  /** The labels that were added. */
  public List<Label> labels() {
    return labels;
  }

  /**
   * Adds a model of a module, or of a member of one.
   *
   * @throws PluginException if another has its name
   */
  public Configuration withHostModule(HostModule module) {
    Configuration copy = copy();
    copy.hostModules = adding(hostModules, module);
    return copy;
  }

  /** The context policy. */
  public ContextPolicy context() {
    return context;
  }

  /** The kind of closure. */
  public Closures closures() {
    return closures;
  }

  /** Where variables live. */
  public Locals locals() {
    return locals;
  }

  /** How many stores are kept. */
  public Store store() {
    return store;
  }

  /** What is forgotten. */
  public Garbage garbage() {
    return garbage;
  }

  /** The lattice of numbers. */
  public NumberLattice<?> numbers() {
    return numbers;
  }

  /** The lattice of strings. */
  public StringLattice<?> strings() {
    return strings;
  }

  /** The size above which a set of objects may be merged; empty if none is. */
  public OptionalInt merging() {
    return merge;
  }

  /** The heuristics, as the changes that lead to them from the defaults. */
  public String heuristics() {
    return heuristics;
  }

  /** The standard rules, then those that were added. */
  public List<FindingRule> rules() {
    return rules;
  }

  /** The models of modules that were added. */
  public List<HostModule> hostModules() {
    return hostModules;
  }

  /** The models of functions that were added. */
  public List<HostFunction> hostFunctions() {
    return hostFunctions;
  }

  /** Each option's name with the name of its value, in the order of {@link Catalog#OPTIONS}. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("context", context.name());
    options.put("closures", Choices.name(closures));
    options.put("locals", Choices.name(locals));
    options.put("store", Choices.name(store));
    options.put("gc", Choices.name(garbage));
    options.put("numbers", numbers.name());
    options.put("strings", strings.name());
    options.put("merge", merge.isPresent() ? Integer.toString(merge.getAsInt()) : "none");
    options.put("heuristics", heuristics);
    return Collections.unmodifiableMap(options);
  }

  /** The options as they would stand on a command line; merging and heuristics only if changed. */
  @Override
  public String toString() {
    StringJoiner flags = new StringJoiner(" ");
    for (Map.Entry<String, String> option : options().entrySet()) {
      boolean usual =
          (option.getKey().equals("merge") && merge.equals(OptionalInt.of(SetLimit.DEFAULT)))
              || (option.getKey().equals("heuristics") && heuristics.equals("default"));
      if (!usual) {
        flags.add("--" + option.getKey()).add(option.getValue());
      }
    }
    return flags.toString();
  }

  /** Options may be set in any order, so they are held against each other only when used. */
  Configuration requireConsistent() {
    if (garbage == Garbage.STORE && store == Store.GLOBAL) {
      throw new ConfigurationException(
          "--gc store needs --store flow or --store state: a global store cannot be collected");
    }
    return this;
  }

  private static <P extends Part> List<P> adding(List<P> parts, P added) {
    for (P part : parts) {
      if (part.name().equals(added.name())) {
        throw new PluginException(Guard.describe(added) + " clashes with " + Guard.describe(part));
      }
    }
    List<P> longer = new ArrayList<>(parts);
    longer.add(added);
    return List.copyOf(longer);
  }

  private Configuration copy() {
    Configuration copy = new Configuration();
    copy.context = context;
    copy.closures = closures;
    copy.locals = locals;
    copy.store = store;
    copy.garbage = garbage;
    copy.numbers = numbers;
    copy.strings = strings;
    copy.rules = rules;
    copy.labels = labels;
    copy.merge = merge;
    copy.heuristics = heuristics;
    copy.hostFunctions = hostFunctions;
    copy.hostModules = hostModules;
    return copy;
  }
}
