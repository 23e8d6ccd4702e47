package org.yoctocfa.analysis.kit;

import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.testing.generate.Generator;
import org.yoctocfa.analysis.internal.testing.generate.RandomConfigurations;
import org.yoctocfa.analysis.internal.testing.generate.Shrinker;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.printer.Printer;

/** jqwik generators, for properties of one's own. jqwik must be on the class path. */
public final class Programs {
  private Programs() {}

  /**
   * Well-scoped programs of {@code js}, {@code yocto} or {@code javascripty}. They shrink on their
   * tree.
   */
  public static Arbitrary<Program> of(Language language) {
    Generator generator = new Generator(language);
    return Arbitraries.fromGenerator(
        random ->
            new Tree(Program.parse(Source.of("[random]", generator.program(random)), language)));
  }

  /** RandomConfigurations from the whole table of options. */
  public static Arbitrary<Configuration> configurations() {
    return Arbitraries.randomValue(new RandomConfigurations(Catalog.standard(), Map.of())::draw);
  }

  private record Tree(Program value) implements Shrinkable<Program> {
    @Override
    public Stream<Shrinkable<Program>> shrink() {
      return Shrinker.steps(value).map(Tree::new);
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(Printer.line(ParsedProgram.of(value).tree()).length());
    }
  }
}
