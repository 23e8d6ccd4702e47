package org.yoctocfa.concrete.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

class LibraryTest {
  private final Library library = StandardLibrary.INSTANCE;
  private final Set<Builtin> reached = new HashSet<>();

  /** The library is loaded lazily, so a slip in a rare path would otherwise wait for a user. */
  @Test
  void everyBuiltInLoadsAndUsesOnlyWhatExists() {
    for (String name : List.copyOf(new DeclarationFinder().all().keySet())) {
      reach(library.intrinsic(name));
    }
    for (String line : Resources.text(NodeSurface.FILE).split("\n")) {
      String path = line.substring(0, line.indexOf(' '));
      if (!path.contains(".")) {
        reach(library.intrinsic(path));
      }
    }
    Set<String> names = new HashSet<>();
    for (Builtin builtin : reached) {
      assertTrue(names.add(builtin.name()), builtin.name() + " names two built-ins");
    }
    assertTrue(
        names.containsAll(
            List.of("Array.prototype.map", "get Map.prototype.size", "process.exit")));
  }

  @Test
  void everyOperatorHasItsSlowPath() {
    Stream.concat(
            Stream.of(UnaryOperator.values()).map(UnaryOperator::slowPath),
            Stream.of(BinaryOperator.values()).map(BinaryOperator::slowPath))
        .filter(Objects::nonNull)
        .forEach(name -> assertEquals(ObjectKind.FUNCTION, library.intrinsic(name).kind()));
  }

  @Test
  void aDeclaredArrayHasItsElements() {
    assertEquals(
        "35,ACL,35",
        run(
            library,
            "const all = require('http').METHODS; [all.length, all[0], Object.keys(all).length].join()"));
  }

  @Test
  void aModelIsAGlobalFunction() {
    Library extended =
        HostLibrary.withFunction(
            HostLibrary.withFunction(library, "twice", "(f, x) => f(f(x))"),
            "setTimeout",
            "function (f) { return twice(f, 1); }");
    assertEquals(
        "9,twice,2,true",
        run(
            extended,
            "[setTimeout(x => 3 * x), twice.name, twice.length, global === this].join()"));
    assertEquals("undefined", run(library, "typeof twice"));
  }

  @Test
  void aModelDoesNotReplaceTheLibrarysHelpers() {
    assertEquals(
        "a1",
        run(
            HostLibrary.withFunction(library, "toObject", "() => 1"),
            "Object.keys({ a: 0 }) + toObject()"));
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 1, expected one function",
    "() => missing(), missing is not a built-in",
    "() => () => $native.missing(), missing is not a native"
  })
  void aFaultyModelIsRefused(String source, String reason) {
    SourceException fault =
        assertThrows(
            SourceException.class, () -> HostLibrary.withFunction(library, "model", source));
    assertTrue(
        fault.getMessage().startsWith("model:1:") && fault.reason().contains(reason),
        fault.getMessage());
  }

  private static Object run(Library library, String text) {
    CoreProgram core =
        Lowering.lower(ParsedProgram.of(Program.parse(text)), Lowering.Options.DEFAULT);
    return assertInstanceOf(Completion.Returned.class, new Machine(library).run(core)).value();
  }

  private void reach(Object value) {
    if (!(value instanceof Builtin builtin) || !reached.add(builtin)) {
      return;
    }
    reach(builtin.prototype());
    for (Object key : builtin.keys()) {
      Builtin.Property property = builtin.property(key);
      Stream.of(property.value(), property.getter(), property.setter()).forEach(this::reach);
    }
    if (builtin.kind() == ObjectKind.FUNCTION) {
      reachFrom(builtin.code());
    }
  }

  private void reachFrom(CoreFunction function) {
    for (Instruction instruction : function.code()) {
      if (instruction instanceof Instruction.NewClosure closure) {
        reachFrom(closure.function());
      } else if (instruction instanceof Instruction.Native call) {
        library.nativeFunction(call.name());
      }
      for (Operand operand : instruction.operands()) {
        if (operand instanceof Operand.Intrinsic intrinsic) {
          library.intrinsic(intrinsic.name());
        }
      }
    }
  }
}
