package org.yoctocfa.analysis.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yoctocfa.analysis.internal.testing.generate.Generator;
import org.yoctocfa.analysis.internal.testing.generate.Shrinker;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.concrete.internal.machine.Observer;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * The kit takes the concrete machine's word, so the machine is held against GraalJS. {@code
 * -Doracle.programs=N} and {@code -Doracle.seed=S} make a campaign of it.
 */
class OracleTest {
  /** Logs values without running their code, and takes away what engines may choose freely. */
  private static final String PRELUDE =
      """
      function describe(value, depth) {
        if (typeof value === "string") return '"' + value + '"';
        if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
        if (value instanceof Error) return value.name;
        if (typeof value === "function") return "function " + value.length;
        const builtIn = [globalThis, JSON, Math].includes(value) || Object.hasOwn(value, "constructor");
        if (depth === 0 || builtIn) return "object";
        let text = Array.isArray(value) ? "[" : "{";
        for (const key of Object.getOwnPropertyNames(value)) {
          const property = Object.getOwnPropertyDescriptor(value, key);
          text += key + (property.enumerable ? ":" : "=") + describe(property.value, depth - 1) + ",";
        }
        return text + "}";
      }
      function note(value) { console.log(describe(value, 2)); return value; }
      function keysOf(object) {
        const keys = Object.create(null);
        for (const key in object) keys[key] = true;
        return keys;
      }
      for (const key of [...Object.keys(globalThis), "arguments"]) {
        try { delete globalThis[key]; } catch {}
      }
      const plainGlobal = {};
      Math.random = (state => () => (state = state * 16807 % 2147483647) / 2147483647)(123456789);
      Function.prototype.toString = () => "function";
      Object.defineProperty(globalThis, Symbol.toStringTag, { value: "global" });
      """;

  /** Unlike Node, GraalJS runs the jobs after an uncaught exception, and ignores a rejection. */
  private static final String LENIENT_HOST =
      """
      {
        let failure;
        process.on("unhandledRejection", () => {});
        process.on("uncaughtException", (e) => { failure ??= "threw " + (e instanceof Error ? e.name : ""); });
        process.on("exit", () => { if (failure) console.log(failure); });
      }
      """;

  @Test
  void generatedProgramsBehaveAsInGraalJs(@TempDir Path folder) {
    // Truffle warns on a JDK too old for its compiler, which is not needed here.
    System.setProperty("polyglotimpl.AttachLibraryFailureAction", "ignore");
    int count = Integer.getInteger("oracle.programs", 100);
    SplittableRandom random = new SplittableRandom(Long.getLong("oracle.seed", 1));
    Generator generator = new Generator(Language.JS);
    int compared = 0;
    List<String> differences = new ArrayList<>();
    try (Engine engine =
        Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build()) {
      for (int i = 0; i < count && differences.size() < 10; i++) {
        Program program = Program.parse(withModulesInFiles(generator.program(random), folder));
        Optional<Logs> logs = logs(program, engine);
        if (logs.filter(Logs::differ).isPresent()) {
          Program small =
              Shrinker.shrink(
                  program, each -> logs(each, engine).filter(Logs::differ).isPresent(), () -> true);
          differences.add(small.source().text() + logs(small, engine).orElseThrow());
        }
        compared += logs.isPresent() ? 1 : 0;
      }
    }
    System.out.println(compared + " of " + count + " programs were compared with GraalJS");
    assertEquals("", String.join("\n\n", differences));
    assertTrue(compared > 0.9 * count);
  }

  /** GraalJS imports no {@code data:} URL. */
  private static String withModulesInFiles(String program, Path folder) {
    return Pattern.compile("'data:text/javascript,(.*?)'")
        .matcher(program)
        .replaceAll(
            url -> {
              Path file = folder.resolve(url.group(1).hashCode() + ".mjs");
              try {
                return "'" + Files.writeString(file, url.group(1)).toUri() + "'";
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  private record Logs(List<String> ours, List<String> graal) {
    boolean differ() {
      return !ours.equals(graal);
    }
  }

  /** Empty if our run meets a limit or an absent built-in, since the other engine has neither. */
  private static Optional<Logs> logs(Program program, Engine engine) {
    Node.Script tree = ParsedProgram.of(program).tree();
    String mode = tree.strict() ? "'use strict';" : "";
    String text = PRELUDE + Printer.print(noting(tree));
    try {
      boolean module = program.sourceType() == SourceType.MODULE;
      return ours(mode + LENIENT_HOST + text)
          .map(log -> new Logs(log, graal(mode + text, module, engine)));
    } catch (SourceException unsupported) {
      return Optional.empty();
    }
  }

  private static Optional<List<String>> ours(String text) {
    List<String> log = new ArrayList<>();
    AtomicBoolean exhausted = new AtomicBoolean();
    Observer observer =
        new Observer() {
          @Override
          public void exhausted() {
            exhausted.set(true);
          }
        };
    Completion completion =
        new Machine(StandardLibrary.INSTANCE)
            .printingTo(log::add, log::add)
            .observedBy(observer)
            .limitedTo(200_000)
            .withLongestString(1 << 14)
            .run(Lowering.lower(ParsedProgram.of(Program.parse(text)), Lowering.Options.DEFAULT));
    if (completion instanceof Completion.Threw threw) {
      log.add(
          "threw "
              + (threw.value() instanceof JsObject error && error.kind() == ObjectKind.ERROR
                  ? error.dataValue("name")
                  : ""));
    }
    return exhausted.get() || completion instanceof Completion.Stopped
        ? Optional.empty()
        : Optional.of(log);
  }

  private static List<String> graal(String text, boolean module, Engine engine) {
    List<String> log = new ArrayList<>();
    try (Context context = Context.newBuilder("js").engine(engine).allowIO(IOAccess.ALL).build()) {
      ProxyExecutable print = arguments -> log.add(arguments[0].asString());
      context.getBindings("js").getMember("console").putMember("log", print);
      try {
        context.eval(
            org.graalvm.polyglot.Source.newBuilder("js", text, module ? "program.mjs" : "program")
                .cached(false)
                .buildLiteral());
      } catch (PolyglotException thrown) {
        org.graalvm.polyglot.Value value = thrown.getGuestObject();
        log.add(
            "threw "
                + (value != null && value.isException() && value.hasMember("stack")
                    ? value.getMember("name")
                    : ""));
      }
    }
    return log;
  }

  private static Expression call(String function, Expression argument) {
    Place place = argument.place();
    return new Expression.Call(
        place, new Expression.Identifier(place, function), List.of(argument), false);
  }

  /** The tree, with each value that is discarded, bound, returned or thrown passed to note. */
  private static Node noting(Node node) {
    if (node instanceof Expression.Identifier name && name.name().equals("globalThis")) {
      // Its prototype and the order of its keys are up to the host.
      return new Expression.Identifier(name.place(), "plainGlobal");
    }
    boolean notes =
        node instanceof Statement.Evaluate
            || node instanceof Statement.Return
            || node instanceof Statement.Throw
            || node instanceof Statement.If
            || node instanceof Node.Declarator;
    return Trees.map(
        node,
        child -> {
          Node noted = noting(child);
          boolean target =
              node instanceof Node.Declarator declarator && declarator.target() == child;
          if (node instanceof Statement.ForIn loop && loop.object() == child) {
            // Whether for-in sees a property that is added meanwhile is up to the engine.
            return call("keysOf", (Expression) noted);
          }
          return notes && !target && noted instanceof Expression value
              ? call("note", value)
              : noted;
        });
  }
}
