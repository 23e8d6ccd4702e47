package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Inventory;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Loader;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.EvalSite;
import org.yoctocfa.syntax.internal.scope.FunctionScope;
import org.yoctocfa.syntax.internal.scope.Scopes;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/** Turns the tree into the core. */
public final class Lowering implements Loader.Compiler {
  /**
   * Where variables live, and what is shown to a watcher.
   *
   * @param heapLocals every declared variable of user code gets a cell
   * @param wholeScope a closure captures every cell in scope, rather than its free ones
   */
  public record Options(boolean heapLocals, boolean wholeScope, Probes probes) {
    public static final Options DEFAULT = new Options(false, false);

    public Options(boolean heapLocals, boolean wholeScope) {
      this(heapLocals, wholeScope, Probes.NONE);
    }
  }

  private final ParsedProgram program;
  private final Options options;
  private final ModuleGraph modules;
  private final Map<Loader, Map<List<String>, LoadedCode>> loaded = new HashMap<>();

  private Lowering(ParsedProgram program, Options options) {
    this.program = program;
    this.options = options;
    this.modules = new ModuleGraph(program, options);
  }

  public static CoreProgram lower(ParsedProgram program, Options options) {
    return DeepStack.call(
        () ->
            program.language() == Language.JS
                ? new Lowering(program, options).program()
                : new TermUnit(program, options).lower());
  }

  /** Lowers a function of the library, whose header gets the given full name. */
  public static CoreFunction lowerBuiltIn(
      Expression.Function function, String name, CoreFunction.Kind kind) {
    Unit unit = new Unit(Scopes.ofBuiltIn(function), true, false);
    Body body = new Body(unit, unit.scopes().function(function), List.of());
    return Functions.lower(body, function, name, kind, function.place());
  }

  /** For each name in the text that means a declared variable, the place of that variable. */
  public static Map<Place, Place> occurrences(ParsedProgram program) {
    return DeepStack.call(
        () -> {
          if (program.language() != Language.JS) {
            return new TermUnit(program, Options.DEFAULT).occurrences();
          }
          Map<Place, Place> occurrences = new LinkedHashMap<>();
          ModuleGraph modules = new ModuleGraph(program, Options.DEFAULT);
          for (ModuleFile file : program.filesSoFar()) {
            occurrences.putAll(modules.of(file).occurrences());
          }
          return occurrences;
        });
  }

  /** One for each file, the entry first. */
  private List<Unit> units() {
    List<Unit> units = new ArrayList<>();
    for (ModuleFile file : program.files()) {
      units.add(modules.of(file).unit());
    }
    return units;
  }

  private CoreProgram program() {
    ModuleCode entry = modules.entry();
    CoreFunction main = entry.file.type() == SourceType.SCRIPT ? script(entry) : start(entry);
    List<Inventory> inventories = new ArrayList<>();
    for (ModuleFile file : program.files()) {
      inventories.add(modules.of(file).inventory());
    }
    return CoreProgram.of(main, inventories, this);
  }

  ModuleGraph modules() {
    return modules;
  }

  Scopes entryScopes() {
    return modules.entry().unit().scopes();
  }

  EvalSite globalSite() {
    return EvalSite.global(entryScopes());
  }

  Options options() {
    return options;
  }

  @Override
  public synchronized LoadedCode load(Loader loader, List<String> texts) {
    Map<List<String>, LoadedCode> known = loaded.get(loader);
    if (known == null) {
      known = new HashMap<>(2);
      loaded.put(loader, known);
    }
    LoadedCode code = known.get(texts);
    if (code == null) {
      CodeLoader asked = (CodeLoader) loader;
      code =
          asked.isShallow(texts)
              ? asked.load(this, texts)
              : DeepStack.call(() -> asked.load(this, texts));
      known.put(List.copyOf(texts), code);
    }
    return code;
  }

  /** The main function of a program whose entry is a module. */
  private CoreFunction start(ModuleCode entry) {
    Code code = new Code(List.of());
    Place whole = entry.file.tree().place();
    Place place = new Place(whole.source(), 0, 0);
    Operand value =
        new EventLoop(code, whole)
            .after(
                units(),
                () ->
                    program.library() != null
                        ? new UnknownClient(modules).start(code, place)
                        : entry.file.type() == SourceType.MODULE
                            ? entry.esModule().start(code, place)
                            : entry.commonJs().start(code, place));
    code.returnValue(Functions.end(whole), value);
    return code.finish(
        new Header(whole, whole, "", 0, CoreFunction.Kind.SCRIPT, Author.USER, true));
  }

  /** The main function of a program whose entry is a classic script. */
  private CoreFunction script(ModuleCode entry) {
    Unit unit = entry.unit();
    Node.Script script = (Node.Script) unit.scopes().root();
    Place place = script.place();
    FunctionScope scope = unit.scopes().function(script);
    Body body = new Body(unit, scope, List.of());
    body.variables.reserve(scope.parameters());
    Functions.start(body, place, 0);
    entry.commonJs().declareGlobals(body);
    body.variables.enter(scope.body(), place);
    Operand value =
        new EventLoop(body.code, place)
            .after(
                units(),
                () ->
                    new UnknownClient(modules)
                        .afterScript(
                            body.code, body.statements.completionOf(script.body(), place)));
    body.control.finish(Functions.end(place), value);
    return body.code.finish(
        new Header(place, place, "", 0, CoreFunction.Kind.SCRIPT, Author.USER, scope.isStrict()));
  }

  /** What a source holds, once all of it is lowered. */
  static Inventory inventory(Unit unit) {
    SortedMap<Long, CoreFunction> sortedFunctions = new TreeMap<>();
    for (CoreFunction function : unit.lowered().values()) {
      sortedFunctions.put(rank(function.header().place()), function);
    }
    SortedMap<Long, Place> sortedCalls = new TreeMap<>();
    for (Place call : unit.scopes().calls()) {
      sortedCalls.put(rank(call), call);
    }
    SortedMap<Long, Variable> sortedVariables = new TreeMap<>();
    for (Binding binding : unit.scopes().declared()) {
      sortedVariables.put(rank(binding.variable().place()), binding.variable());
    }
    return new Inventory(
        unit.scopes().root().place().source(),
        List.copyOf(sortedFunctions.values()),
        List.copyOf(sortedCalls.values()),
        List.copyOf(sortedVariables.values()),
        unit.scopes().literals());
  }

  static long rank(Place place) {
    return ((long) place.start() << 32) + place.end();
  }
}
