package org.yoctocfa.concrete.internal.js;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.concrete.internal.machine.Tracer;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.lower.Probes;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The machine behind the interface that all semantics share. */
public final class MachineSemantics implements Semantics {
  private final @Nullable RunListener listener;

  public MachineSemantics(@Nullable RunListener listener) {
    this.listener = listener;
  }

  @Override
  public Language language() {
    return Language.JS;
  }

  @Override
  public String name() {
    return "machine";
  }

  @Override
  public String description() {
    return "JavaScript as Node runs it, on the machine whose runs the analysis covers";
  }

  @Override
  public Outcome run(Program program, RunOptions options) {
    if (program.language() != Language.JS) {
      throw new IllegalArgumentException(name() + " runs js, not " + program.language());
    }
    Machine machine =
        new Machine(StandardLibrary.INSTANCE)
            .printingTo(options.output(), options.errorOutput())
            .limitedTo(options.maxSteps());
    if (options.tracer().isPresent()) {
      machine.observedBy(new Tracer(options.tracer().get()));
    }
    Lowering.Options lowering = Lowering.Options.DEFAULT;
    if (listener != null) {
      machine.heardBy(listener, Inspector::inspect);
      lowering = new Lowering.Options(false, false, Probes.everywhere());
    }
    return outcome(machine.run(Lowering.lower(ParsedProgram.of(program), lowering)));
  }

  private static Outcome outcome(Completion completion) {
    long steps = completion.steps();
    if (completion instanceof Completion.Returned returned) {
      Object value = returned.value();
      return new Outcome.Value(value instanceof String text ? text : show(value), steps);
    } else if (completion instanceof Completion.Threw threw) {
      return new Outcome.Failure(
          "Uncaught " + show(threw.value()), Optional.of(threw.place()), steps);
    } else if (completion instanceof Completion.Exited exited) {
      return exited.code() == 0
          ? new Outcome.Value("undefined", steps)
          : new Outcome.Failure(
              "the program exited with code " + exited.code(), Optional.empty(), steps);
    }
    return switch (((Completion.Stopped) completion).limit()) {
      case STEPS -> Outcome.Limit.ofSteps(steps);
      case REQUEST -> new Outcome.Limit("the run was interrupted", steps);
      case MEMORY ->
          new Outcome.Limit(
              "out of memory; Java's -Xmx raises the limit, as in YOCTO_OPTS=-Xmx8g", steps);
    };
  }

  /** Most scripts end with a call of {@code console.log}, and need not load the inspector. */
  private static String show(Object value) {
    return value instanceof Nullish ? value.toString() : Inspector.inspect(value);
  }
}
