package org.yoctocfa.analysis.internal.testing.test262;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** Runs single tests, each in a fresh realm. Any thread may use it. */
public final class Runner {
  private static final long MOST_STEPS = 200_000_000;

  /** The features that Node 22 lacks too. */
  private static final Set<String> OUT_OF_REACH =
      Set.of(
          "decorators",
          "Error.isError",
          "error-stack-accessor",
          "explicit-resource-management",
          "Float16Array",
          "iterator-sequencing",
          "joint-iteration",
          "Math.sumPrecise",
          "RegExp.escape",
          "regexp-duplicate-named-groups",
          "regexp-modifiers",
          "ShadowRealm",
          "tail-call-optimization",
          "Temporal",
          "upsert");

  private static final String COMPLETE = "Test262:AsyncTestComplete";

  /** The standard leaves an unhandled rejection to the host, and its tests expect no harm. */
  private static final Library TOLERANT =
      new Library() {
        @Override
        public Builtin intrinsic(String name) {
          return StandardLibrary.INSTANCE.intrinsic(
              name.equals("reportRejection") ? "Function.prototype" : name);
        }

        @Override
        public NativeFunction nativeFunction(String name) {
          return StandardLibrary.INSTANCE.nativeFunction(name);
        }
      };

  /** How a test ended. */
  public enum Status {
    PASSED,
    FAILED,
    /** It needs syntax or a built-in that is not supported. */
    REFUSED,
    /** It passed, but the analysis does not cover its run. */
    UNCOVERED
  }

  /** The reason is empty for a test that passed. */
  public record Grade(Status status, String reason) {
    private static final Grade PASSED = new Grade(Status.PASSED, "");
  }

  /** Holds the analysis against the run of a test that has passed. */
  @FunctionalInterface
  public interface Coverage {
    /** What the analysis missed, if anything. */
    Optional<String> gap(Program program);
  }

  private final Checkout checkout;
  private final Coverage coverage;

  public Runner(Checkout checkout, Coverage coverage) {
    this.checkout = checkout;
    this.coverage = coverage;
  }

  /** Throws {@link SourceException} only if a file cannot be read. */
  public Grade run(String name) {
    String test = checkout.read(name);
    Metadata metadata = Metadata.of(test);
    if (test.contains("$262")) {
      return new Grade(Status.REFUSED, "it needs the host object $262");
    }
    Source source = Source.of(name, checkout.script(name, test, metadata));
    try {
      return DeepStack.call(() -> excuse(grade(source, metadata), metadata));
    } catch (SourceException unsupported) {
      return new Grade(Status.REFUSED, unsupported.reason());
    } catch (RuntimeException crash) {
      // One fault of our own should not hide the results of all other tests.
      StackTraceElement[] trace = crash.getStackTrace();
      return failed("internal error: " + crash + (trace.length == 0 ? "" : " in " + trace[0]));
    }
  }

  private Grade grade(Source source, Metadata metadata) {
    if (metadata.phase().equals("parse")) {
      return isRejected(source, metadata) ? Grade.PASSED : failed("it was not rejected");
    }
    // The files that a test imports are all ES modules.
    Modules.Settings settings =
        new Modules.Settings(
            SourceType.SCRIPT, SourceType.MODULE, checkout.folderOf(source.name()), Map.of());
    Program program = new ParsedProgram(source, Language.JS, settings);
    CoreProgram core = Lowering.lower((ParsedProgram) program, Lowering.Options.DEFAULT);
    List<String> printed = new ArrayList<>();
    Completion completion =
        new Machine(TOLERANT)
            .printingTo(printed::add, printed::add)
            .limitedTo(MOST_STEPS)
            .run(core);
    if (completion instanceof Completion.Stopped) {
      return failed("it did not end");
    } else if (completion instanceof Completion.Threw threw) {
      if (metadata.phase().isEmpty() || !typeOf(threw.value()).equals(metadata.errorType())) {
        return failed("it threw " + describe(threw.value()));
      }
    } else if (!metadata.phase().isEmpty()) {
      return failed("it threw no " + metadata.errorType());
    } else if (metadata.isModule() && !printed.remove(Checkout.EVALUATED)) {
      return failed("its evaluation never ended");
    } else if (metadata.flags().contains("async") && !printed.contains(COMPLETE)) {
      return failed(printed.isEmpty() ? "it never called $DONE" : printed.get(printed.size() - 1));
    }
    return coverage.gap(program).map(gap -> new Grade(Status.UNCOVERED, gap)).orElse(Grade.PASSED);
  }

  /** A test that names a missing feature may pass without it, so it is tried first. */
  private static Grade excuse(Grade grade, Metadata metadata) {
    for (String need :
        Stream.concat(metadata.flags().stream(), metadata.features().stream()).toList()) {
      if (grade.status() == Status.FAILED && OUT_OF_REACH.contains(need)) {
        return new Grade(Status.REFUSED, "it needs " + need);
      }
    }
    return grade;
  }

  private static boolean isRejected(Source source, Metadata metadata) {
    try {
      Program.parse(source, metadata.isModule() ? SourceType.MODULE : SourceType.SCRIPT);
      return false;
    } catch (SourceException expected) {
      return true;
    }
  }

  private static String typeOf(Object thrown) {
    return thrown instanceof JsObject error
            && error.dataValue("constructor") instanceof JsObject type
        ? type.dataValue("name").toString()
        : "";
  }

  private static String describe(Object thrown) {
    return thrown instanceof JsObject error && error.dataValue("message") instanceof String message
        ? typeOf(error) + ": " + message
        : Inspector.inspect(thrown);
  }

  private static Grade failed(String reason) {
    return new Grade(Status.FAILED, reason);
  }
}
