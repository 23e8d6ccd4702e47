package org.yoctocfa.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.assembly.Choices;
import org.yoctocfa.analysis.internal.assembly.Guard;
import org.yoctocfa.analysis.internal.assembly.Kind;
import org.yoctocfa.analysis.internal.assembly.Plugins;
import org.yoctocfa.analysis.internal.assembly.Preset;
import org.yoctocfa.analysis.internal.assembly.Switches;
import org.yoctocfa.analysis.internal.client.rules.StandardRules;
import org.yoctocfa.analysis.internal.domain.lattice.Lattices;
import org.yoctocfa.analysis.internal.precision.merging.SetLimit;
import org.yoctocfa.analysis.internal.precision.policy.Policies;

/** The parts and presets that can be chosen by name: ours, and those of plug-ins. Immutable. */
public final class Catalog {
  /** The options of an analysis, as the command line names them without their dashes. */
  public static final List<String> OPTIONS =
      List.of(
          "preset",
          "context",
          "closures",
          "locals",
          "store",
          "gc",
          "numbers",
          "strings",
          "merge",
          "heuristics");

  /**
   * One line of {@code yocto list}.
   *
   * @param kind one of {@link #OPTIONS}, or {@code rule}, {@code label}, {@code host} or {@code
   *     module}
   * @param name for a part that takes a parameter, with a letter in its place: {@code stack:K}
   * @param plugin where it comes from; empty for our own
   */
  public record Entry(String kind, String name, String description, Optional<String> plugin) {}

  private record Offer(Kind kind, Part part, Optional<String> plugin) {
    String family() {
      return Catalog.family(part.name());
    }

    String name() {
      boolean fixed = part.withParameter(1).name().equals(part.withParameter(2).name());
      return fixed ? part.name() : family() + (kind == Kind.CONTEXT ? ":K" : ":N");
    }
  }

  private final List<Offer> offers;

  private Catalog(List<Offer> offers) {
    this.offers = offers;
  }

  /** Our own parts. */
  public static Catalog standard() {
    List<Part> parts = new ArrayList<>(Policies.all());
    parts.addAll(Lattices.numbers());
    parts.addAll(Lattices.strings());
    parts.addAll(StandardRules.all());
    List<Offer> offers = new ArrayList<>();
    for (Part part : parts) {
      offers.add(new Offer(Kind.of(part), part, Optional.empty()));
    }
    return new Catalog(offers);
  }

  /**
   * Our own parts, and those that these jars declare for {@link java.util.ServiceLoader}.
   *
   * @throws PluginException if a jar is missing or broken, or a name is taken
   */
  public static Catalog load(List<Path> jars) {
    Catalog catalog = standard();
    if (!jars.isEmpty()) {
      for (Map.Entry<Path, List<Part>> jar : Plugins.load(jars).entrySet()) {
        for (Part part : jar.getValue()) {
          catalog = catalog.with(part, jar.getKey().toString());
        }
      }
    }
    return catalog;
  }

  /**
   * This catalog with one more part.
   *
   * @throws PluginException if its name is taken
   */
  public Catalog with(Part part) {
    return with(part, part.getClass().getName());
  }

  private Catalog with(Part part, String plugin) {
    Offer added = new Offer(Kind.of(part), Guard.of(part), Optional.of(plugin));
    for (Offer offer : offers) {
      if (offer.kind == added.kind && offer.family().equals(added.family())) {
        String other = offer.plugin.isEmpty() ? "a standard one" : "one of " + offer.plugin.get();
        throw new PluginException(
            "plug-in " + plugin + ": " + Guard.describe(part) + " clashes with " + other);
      }
    }
    List<Offer> more = new ArrayList<>(offers);
    more.add(added);
    return new Catalog(more);
  }

  /** Everything that can be chosen, by kind, each option's default first. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (Preset preset : Preset.all()) {
      entries.add(new Entry("preset", preset.name(), preset.description(), Optional.empty()));
    }
    list(Kind.CONTEXT, entries);
    for (Closures choice : Closures.values()) {
      entries.add(entry("closures", choice, Choices.describe(choice)));
    }
    for (Locals choice : Locals.values()) {
      entries.add(entry("locals", choice, Choices.describe(choice)));
    }
    for (Store choice : Store.values()) {
      entries.add(entry("store", choice, Choices.describe(choice)));
    }
    for (Garbage choice : Garbage.values()) {
      entries.add(entry("gc", choice, Choices.describe(choice)));
    }
    list(Kind.NUMBERS, entries);
    list(Kind.STRINGS, entries);
    entries.add(
        new Entry(
            "merge",
            Integer.toString(SetLimit.DEFAULT),
            "Or any other N: a set of over N objects may give way to summary objects",
            Optional.empty()));
    entries.add(
        new Entry(
            "merge",
            "none",
            "The analysis is the one in its paper, whatever that costs",
            Optional.empty()));
    entries.add(
        new Entry("heuristics", "default", "Those below that are on by default", Optional.empty()));
    entries.add(new Entry("heuristics", "none", "None of those below", Optional.empty()));
    for (Heuristic heuristic : Heuristic.values()) {
      entries.add(
          new Entry("heuristics", heuristic.key(), heuristic.description(), Optional.empty()));
    }
    list(Kind.RULE, entries);
    list(Kind.LABEL, entries);
    list(Kind.HOST, entries);
    list(Kind.MODULE, entries);
    return List.copyOf(entries);
  }

  /**
   * The configuration that some of {@link #OPTIONS} describe, with every rule, label and model of
   * this catalog. An option overrides the preset.
   *
   * @throws ConfigurationException if a name is unknown, or the options do not go together
   */
  public Configuration configure(Map<String, String> options) {
    Configuration configuration = Configuration.defaults();
    for (Map<String, String> chosen : List.of(preset(options.get("preset")).options(), options)) {
      for (Map.Entry<String, String> option : chosen.entrySet()) {
        if (!option.getKey().equals("preset")) {
          configuration = set(configuration, option.getKey(), option.getValue());
        }
      }
    }
    for (Offer offer : offers) {
      if (offer.plugin.isPresent() && offer.part instanceof FindingRule rule) {
        configuration = configuration.withRule(rule);
      } else if (offer.part instanceof Label label) {
        configuration = configuration.withLabel(label);
      } else if (offer.part instanceof HostFunction function) {
        configuration = configuration.withHostFunction(function);
      } else if (offer.part instanceof HostModule module) {
        configuration = configuration.withHostModule(module);
      }
    }
    return configuration.requireConsistent();
  }

  Configuration set(Configuration to, String option, String value) {
    return switch (option) {
      case "context" -> to.withContext((ContextPolicy) part(Kind.CONTEXT, value));
      case "closures" -> to.withClosures(choice(option, Closures.values(), value));
      case "locals" -> to.withLocals(choice(option, Locals.values(), value));
      case "store" -> to.withStore(choice(option, Store.values(), value));
      case "gc" -> to.withGarbage(choice(option, Garbage.values(), value));
      case "numbers" -> to.withNumbers((NumberLattice<?>) part(Kind.NUMBERS, value));
      case "strings" -> to.withStrings((StringLattice<?>) part(Kind.STRINGS, value));
      case "merge" -> {
        OptionalInt limit = Switches.merge(value);
        yield limit.isPresent() ? to.withMerging(limit.getAsInt()) : to.withoutMerging();
      }
      case "heuristics" -> to.withHeuristics(value);
      default ->
          throw new ConfigurationException(
              "cannot set '"
                  + option
                  + "'; the options are "
                  + String.join(", ", OPTIONS.subList(1, OPTIONS.size())));
    };
  }

  private Preset preset(@Nullable String name) {
    for (Preset preset : Preset.all()) {
      if (name == null || preset.name().equals(name)) {
        return preset;
      }
    }
    throw unknown("preset", String.valueOf(name));
  }

  private <E extends Enum<E>> E choice(String option, E[] choices, String name) {
    for (E choice : choices) {
      if (Choices.name(choice).equals(name)) {
        return choice;
      }
    }
    throw unknown(option, name);
  }

  private Part part(Kind kind, String name) {
    for (Offer offer : offers) {
      if (offer.kind == kind && offer.family().equals(family(name))) {
        if (offer.part.name().equals(name)) {
          return offer.part;
        }
        if (!offer.name().equals(offer.part.name())) {
          return offer.part.withParameter(parameter(offer, name));
        }
      }
    }
    throw unknown(kind.key(), name);
  }

  private static int parameter(Offer offer, String name) {
    int parameter;
    try {
      parameter = Integer.parseInt(name.substring(name.indexOf(':') + 1));
    } catch (NumberFormatException notANumber) {
      parameter = -1;
    }
    if (parameter < 0) {
      throw new ConfigurationException(
          String.format(
              "--%s %s: %s needs a whole number that is not negative, as in %s",
              offer.kind.key(), name, offer.name(), offer.part.name()));
    }
    return parameter;
  }

  private static String family(String name) {
    int colon = name.indexOf(':');
    return colon < 0 ? name : name.substring(0, colon);
  }

  private ConfigurationException unknown(String option, String value) {
    StringJoiner known = new StringJoiner(", ");
    for (Entry entry : entries()) {
      if (entry.kind.equals(option)) {
        known.add(entry.name);
      }
    }
    return new ConfigurationException(
        "unknown value '" + value + "' for --" + option + "; the known ones are " + known);
  }

  private void list(Kind kind, List<Entry> entries) {
    for (Offer offer : offers) {
      if (offer.kind == kind) {
        entries.add(new Entry(kind.key(), offer.name(), offer.part.description(), offer.plugin));
      }
    }
  }

  private static Entry entry(String option, Enum<?> choice, String description) {
    return new Entry(option, Choices.name(choice), description, Optional.empty());
  }
}
