package org.yoctocfa.concrete.internal.lower;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * Grafts parts of programs into each other. Whatever still parses must lower to a well-formed core
 * and run to the same outcome wherever its variables live, or be refused with a place.
 */
class LoweringFuzzTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 1000);
  private static final int STEPS = 20_000;

  private final Random random = new Random(Long.getLong("seed", 262));

  @Test
  void mutantsGiveAResultOrALocatedError() throws IOException {
    List<String> seeds = Runs.examples().stream().map(Runs.Example::program).toList();
    // One deep stack for all, rather than a thread for each pass.
    DeepStack.run(() -> mutate(seeds));
  }

  private void mutate(List<String> seeds) {
    int ran = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String text = pick(seeds);
      try {
        for (int grafts = 1 + random.nextInt(3); grafts > 0; grafts--) {
          text = graft(text, random.nextInt(3) == 0 ? pick(seeds) : text);
        }
        compare(Program.parse(text));
        ran++;
      } catch (SourceException refusal) {
        assertTrue(refusal.place().isPresent(), text);
      } catch (RuntimeException | AssertionError crash) {
        throw new AssertionError(text, crash);
      }
    }
    assertTrue(ran > MUTANTS / 4, "only " + ran + " mutants ran");
  }

  private static void compare(Program program) {
    Set<String> outcomes = new HashSet<>();
    for (Lowering.Options options : Runs.ALL_OPTIONS) {
      outcomes.add(Runs.outcome(program, options, STEPS));
    }
    outcomes.remove(Runs.STOPPED);
    assertTrue(outcomes.size() <= 1, outcomes::toString);
  }

  /** Replaces a statement or an expression by one of the donor's, or puts a statement before it. */
  private String graft(String text, String donor) {
    boolean statement = random.nextBoolean();
    Class<? extends Node> kind = statement ? Statement.class : Expression.class;
    List<Place> targets = places(text, kind);
    List<Place> grafts = places(donor, kind);
    if (targets.isEmpty() || grafts.isEmpty()) {
      return text;
    }
    Place target = pick(targets);
    String graft = pick(grafts).text();
    int resume = statement && random.nextBoolean() ? target.start() : target.end();
    return text.substring(0, target.start())
        + (statement ? graft + "\n" : "(" + graft + ")")
        + text.substring(resume);
  }

  private static List<Place> places(String text, Class<? extends Node> kind) {
    List<Place> places = new ArrayList<>();
    Deque<Node> work = new ArrayDeque<>(List.of(ParsedProgram.of(Program.parse(text)).tree()));
    while (!work.isEmpty()) {
      Node node = work.remove();
      if (kind.isInstance(node)) {
        places.add(node.place());
      }
      if (!(node instanceof Node.Key key) || key.computed()) {
        work.addAll(Trees.children(node));
      }
    }
    return places;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
