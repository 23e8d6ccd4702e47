package org.yoctocfa.analysis.internal.testing.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.concrete.internal.machine.Observer;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

class GeneratorTest {
  private static final int PROGRAMS = 300;

  @Test
  void runsReachEveryInstruction() {
    Set<Class<?>> missing = new HashSet<>(List.of(Instruction.class.getPermittedSubclasses()));
    Observer observer =
        new Observer() {
          @Override
          public void stepped(Instruction instruction, int depth, Object value) {
            missing.remove(instruction.getClass());
          }
        };
    // Only built-ins apply natives, and no observer sees into them.
    Library standard = StandardLibrary.INSTANCE;
    Library watched =
        new Library() {
          @Override
          public Builtin intrinsic(String name) {
            return standard.intrinsic(name);
          }

          @Override
          public NativeFunction nativeFunction(String name) {
            missing.remove(Instruction.Native.class);
            return standard.nativeFunction(name);
          }
        };
    runs(Language.JS, new Machine(watched).observedBy(observer));
    assertEquals(Set.of(), missing);
  }

  @ParameterizedTest
  @EnumSource(names = {"JS", "YOCTO", "JAVASCRIPTY"})
  void mostProgramsEndNormallyButNotAll(Language language) {
    long normal =
        runs(language, new Machine(StandardLibrary.INSTANCE)).stream()
            .filter(Completion.Returned.class::isInstance)
            .count();
    assertTrue(0.7 * PROGRAMS <= normal && normal < PROGRAMS, normal + " of " + PROGRAMS);
  }

  @Test
  void shrinkingKeepsOnlyWhatMatters() {
    Program program =
        Program.parse(
            """
            const table = [1, 2, 3].map(x => x * 2);
            function main(flag) {
              for (const row of table) {
                if (flag && row > 1) { const wanted = row % 7; console.log(wanted, "done"); }
              }
            }
            main(true);
            """);
    Program small =
        Shrinker.shrink(program, each -> each.source().text().contains("% 7"), () -> true);
    assertEquals("0 % 7;\n", small.source().text());
  }

  private static List<Completion> runs(Language language, Machine machine) {
    Generator generator = new Generator(language);
    SplittableRandom random = new SplittableRandom(1);
    machine.limitedTo(20_000).withLongestString(1 << 14);
    return Stream.generate(
            () -> Program.parse(Source.of("random", generator.program(random)), language))
        .limit(PROGRAMS)
        .map(
            program ->
                machine.run(Lowering.lower(ParsedProgram.of(program), Lowering.Options.DEFAULT)))
        .toList();
  }

  @Test
  void everyTemplateIsUsed() {
    assertEquals(List.of(), new Generator(Language.JS).unused(new SplittableRandom(1), 20_000));
  }
}
