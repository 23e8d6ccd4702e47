package org.yoctocfa.syntax.internal.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.Cycles;
import org.yoctocfa.syntax.internal.modules.Linker;
import org.yoctocfa.syntax.internal.modules.ModuleEntries;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.Resolution;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.ModuleScope;
import org.yoctocfa.syntax.internal.scope.Scope;
import org.yoctocfa.syntax.internal.tree.Expression;

/**
 * Writes how one file is linked and evaluated for an import. A CommonJS or JSON file takes part as
 * a module whose evaluation requires it and copies its exports.
 */
final class EsModule {
  /** Set once a program may come back to a module that has failed, or that is still running. */
  private static final String REENTERED = "#reentered";

  private static final Constant TRUE = new Constant(true);

  private final ModuleCode module;
  private final ModuleGraph graph;
  private final ModuleFile file;
  private final Glue.Deferred link = this::link;
  private final Glue.Deferred evaluate = this::evaluate;
  private final Glue.Deferred record = this::record;
  private final Glue.Deferred meta = this::meta;
  private Glue.@Nullable Deferred requiredNamespace;
  private @Nullable CoreFunction hoisting;

  EsModule(ModuleCode module) {
    this.module = module;
    this.graph = module.graph;
    this.file = module.file;
  }

  private boolean isAsync() {
    return graph.cycles().of(file).isAsync();
  }

  /** Runs the module as the entry, and gives its completion value. */
  Operand start(Code code, Place place) {
    Linker.Fault fault = graph.linker().fault(file);
    if (fault != null) {
      return ModuleFaults.raise(code, fault.place(), fault.cause(), fault.request(), null);
    }
    code.perform(place, "startEsEntry");
    Glue.call(code, place, link);
    return isAsync()
        ? code.helper(place, null, "evaluateAsyncEntry", Glue.call(code, place, record))
        : Glue.call(code, place, evaluate, new Constant(false));
  }

  /** What {@code import()} does once it has found a module. */
  static void importLater(Glue glue, ModuleGraph graph, Resolution found, Operand promise) {
    EsModule module = found instanceof ModuleFile file ? graph.of(file).esModule() : null;
    if (module != null) {
      glue.setState(REENTERED, TRUE);
      glue.call(module.link);
    }
    Operand namespace = glue.call(graph.namespace(found));
    if (module != null && module.isAsync()) {
      glue.helper("importAsyncModule", glue.call(module.record), namespace, promise);
      return;
    } else if (module != null) {
      glue.call(module.evaluate, new Constant(false));
    }
    glue.helper("resolvePromise", promise, namespace);
  }

  /** What {@code require} does with an ES module. */
  Operand require(Glue glue) {
    if (isAsync()) {
      glue.code.throwValue(
          glue.place, glue.helper("asyncModuleError", new Constant(file.filename())), false);
      return Operand.UNDEFINED;
    }
    glue.setState(REENTERED, TRUE);
    glue.call(link);
    glue.call(evaluate, new Constant(false));
    Map<String, Linker.Export> exports = graph.linker().namespace(file);
    if (exports.containsKey("module.exports")) {
      return glue.get(glue.call(graph.namespace(file)), "module.exports");
    } else if (!exports.containsKey("default") || exports.containsKey("__esModule")) {
      return glue.call(graph.namespace(file));
    }
    if (requiredNamespace == null) {
      requiredNamespace = new Namespace(graph, file, true);
    }
    return glue.call(requiredNamespace);
  }

  /** Makes each import stand for its variable, and lowers the hoisted functions. */
  void bindImports() {
    ModuleScope scope = module.moduleScope();

    for (Map.Entry<String, ModuleEntries.Imported> entry : file.entries().imports().entrySet()) {
      Linker.Export export = graph.linker().imported(file, entry.getValue());
      // A module that does not link is still reported, but never runs.
      Variable variable =
          export == null ? graph.hidden(module.key, "missing") : graph.variable(export);
      scope.link(entry.getKey(), variable, isFromOwnCycle(entry.getValue()));
    }
    hoisting = hoisting(scope);
  }

  private boolean isFromOwnCycle(ModuleEntries.Imported imported) {
    return file.imported(imported.from()) instanceof ModuleFile other
        && graph.cycles().of(other) == graph.cycles().of(file);
  }

  /** The code that gives variables the values that they have before the module runs. */
  private CoreFunction hoisting(ModuleScope scope) {
    Body body = new Body(module.unit(), scope.function(), List.of());
    Code code = body.code;
    Place place = file.tree().place();
    for (Binding binding : scope.bindings()) {
      Variable variable = binding.variable();
      if (binding.isStatic() && binding.showsUndefined()) {
        body.variables.initialize(variable.place(), binding, Operand.UNDEFINED);
      } else if (binding.isStatic() && binding.isUsedEarly()) {
        code.emit(new Instruction.Declare(new Site(place), code.cell(variable), variable, null));
      }
    }
    for (Scope.Hoisted hoisted : scope.function().body().hoisted()) {
      int mark = code.mark();
      Register closure = Functions.closure(body, hoisted.function(), new Constant(""), null);
      body.variables.initialize(hoisted.function().place(), hoisted.binding(), closure);
      code.release(mark);
    }
    code.returnValue(place, Operand.UNDEFINED);
    return code.finish(
        new Header(place, place, "", 0, CoreFunction.Kind.SCRIPT, Author.USER, true));
  }

  private CoreFunction link() {
    Glue glue = module.glue();
    if (!file.tree().module()) {
      return glue.finish(Operand.UNDEFINED);
    }
    glue.returnIfSet(module.key + "linked");
    glue.setState(module.key + "linked", TRUE);
    module.body();
    CoreFunction hoist = Objects.requireNonNull(hoisting);
    if (hoist.code().size() > 1) {
      glue.call(hoist, Operand.UNDEFINED);
    }
    int mark = glue.code.mark();
    for (ModuleFile imported : Cycles.imports(file)) {
      glue.call(graph.of(imported).esModule().link);
      glue.code.release(mark);
    }
    Set<Resolution> seenEarly = new HashSet<>();
    for (Map.Entry<String, ModuleEntries.Imported> entry : file.entries().imports().entrySet()) {
      ModuleEntries.Imported imported = entry.getValue();
      Linker.Export export = Objects.requireNonNull(graph.linker().imported(file, imported));
      if (export.name() == null || export.module() instanceof Resolution.BuiltIn) {
        glue.store(graph.variable(export), Namespace.read(glue, graph, export));
      }
      if (isFromOwnCycle(imported) || module.moduleScope().binding(entry.getKey()).isUsedEarly()) {
        mayBeSeenEarly(glue, export, seenEarly);
      }
      glue.code.release(mark);
    }
    return glue.finish(Operand.UNDEFINED);
  }

  /** A module in a cycle can look at its imports before their modules have run. */
  private void mayBeSeenEarly(Glue glue, Linker.Export export, Set<Resolution> namespaces) {
    if (!(export.module() instanceof ModuleFile exporter)) {
      return;
    } else if (export.name() == null) {
      if (namespaces.add(exporter)) {
        for (Linker.Export inner : graph.linker().namespace(exporter).values()) {
          mayBeSeenEarly(glue, inner, namespaces);
        }
      }
      return;
    }
    Binding binding = graph.binding(export);
    if (binding == null || !binding.isHoistedFunction()) {
      Variable variable = graph.variable(export);
      Operand first = binding == null || binding.startsUndefined() ? Operand.UNDEFINED : null;
      glue.code.emit(
          new Instruction.Declare(new Site(glue.place), glue.code.cell(variable), variable, first));
    }
  }

  /** For a module that waits for nothing. Its parameter says that the importer is in its cycle. */
  private CoreFunction evaluate() {
    Glue glue = module.glue();
    Code code = glue.code;
    Place place = glue.place;
    Register inCycle = glue.parameter();
    String cycle = graph.cycleKey(file);
    Variable error = graph.hidden(cycle, "error");
    JumpLabel first = new JumpLabel();
    JumpLabel done = new JumpLabel();
    JumpLabel sound = new JumpLabel();
    code.jumpIf(place, glue.state(module.key + "started"), false, first);
    code.jumpIf(place, glue.state(REENTERED), false, done);
    code.jumpIf(place, glue.state(cycle + "failed"), false, sound);
    code.throwValue(place, glue.load(error, false), false);
    code.bind(sound);
    code.jumpIf(place, inCycle, true, done);
    code.jumpIf(place, glue.state(module.key + "ended"), true, done);
    code.throwValue(place, glue.helper("moduleCycleError", new Constant(file.filename())), false);
    code.bind(done);
    code.returnValue(place, Operand.UNDEFINED);

    code.bind(first);
    glue.setState(module.key + "started", TRUE);
    JumpLabel failed = new JumpLabel();
    code.protect(failed);
    evaluateImports(glue, Operand.UNDEFINED);
    Operand completion =
        file.tree().module() ? glue.call(module.body(), Operand.UNDEFINED) : copyExports(glue);
    code.protect(null);
    glue.setState(module.key + "ended", TRUE);
    code.returnValue(place, completion);
    Register thrown = code.temporary();
    code.handle(place, failed, thrown);
    glue.store(error, thrown);
    glue.setState(cycle + "failed", TRUE);
    code.throwValue(place, thrown, true);
    return glue.finish(Operand.UNDEFINED);
  }

  private void evaluateImports(Glue glue, Operand ownRecord) {
    int mark = glue.code.mark();
    for (ModuleFile imported : Cycles.imports(file)) {
      EsModule other = graph.of(imported).esModule();
      if (other.isAsync()) {
        glue.helper("visitAsyncImport", ownRecord, glue.call(other.record));
      } else {
        glue.call(
            other.evaluate, new Constant(graph.cycles().of(imported) == graph.cycles().of(file)));
      }
      glue.code.release(mark);
    }
  }

  private Operand copyExports(Glue glue) {
    Register exports = glue.call(module.commonJs(), Operand.UNDEFINED);
    int mark = glue.code.mark();
    for (String name : graph.linker().listedNames(file)) {
      glue.store(
          graph.variable(new Linker.Export(file, name)),
          name.equals("default")
              ? exports
              : glue.helper("namedExport", exports, new Constant(name)));
      glue.code.release(mark);
    }
    return Operand.UNDEFINED;
  }

  /** Gives the record by which the library orders a module that may have to wait. */
  private CoreFunction record() {
    Glue imports = module.glue();
    evaluateImports(imports, imports.parameter());
    Glue glue = module.glue();
    String cycleKey = graph.cycleKey(file) + "record";
    glue.returnIfSet(module.key + "record");
    Register record =
        glue.helper(
            "newAsyncModule",
            glue.code.closure(glue.place, null, imports.finish(Operand.UNDEFINED)),
            glue.code.closure(glue.place, null, module.body()),
            new Constant(file.mentions().topLevelAwait()),
            glue.state(cycleKey));
    glue.setState(module.key + "record", record);
    glue.setState(cycleKey, record);
    return glue.finish(record);
  }

  Operand importMeta(Code code, Place place) {
    return Glue.call(code, place, meta);
  }

  private CoreFunction meta() {
    Glue glue = module.glue();
    glue.returnIfSet(module.key + "meta");
    Register object =
        glue.helper(
            "newImportMeta",
            new Constant(file.url()),
            new Constant(file.folder().toString()),
            file.isFile() ? new Constant(file.filename()) : Operand.UNDEFINED,
            new Constant(module == graph.entry() && graph.program.library() == null));
    glue.setState(module.key + "meta", object);
    return glue.finish(object);
  }

  /** Lowers {@code import(specifier, options)}. */
  static Operand importCall(Body body, Expression.ImportCall call) {
    Place place = call.place();
    int mark = body.code.mark();
    Operand specifier = body.expressions.held(call.specifier(), place.end());
    Operand options =
        call.options() == null ? Operand.UNDEFINED : body.expressions.value(call.options());
    Glue find = new Glue(place.source());
    Register text = find.parameter();
    Register attribute = find.code.input(find.place, null, Input.Kind.PARAMETER, 1);
    Register load =
        find.code.loadCode(find.place, null, body.unit.module().imports(), text, attribute);
    Operand finder = body.code.closure(place, null, find.finishMethod("", load));
    return body.code.helper(
        place, body.code.result(mark, null), "importModule", finder, specifier, options);
  }
}
