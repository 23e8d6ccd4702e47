package org.yoctocfa.syntax.internal.lower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.modules.Linker;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.Request;
import org.yoctocfa.syntax.internal.modules.Resolution;

/**
 * Gives, for a specifier, a function that throws if its module cannot be had. For {@code require}
 * that function takes the module that asks and gives the exports. For {@code import()} a second
 * text holds the attribute, as {@code key=value}, and the function gives another, which takes a
 * promise, evaluates the module and resolves the promise.
 */
final class RequestLoader implements CodeLoader {
  private final Path folder;
  private final Map<Request, Resolution> spelled;
  private final boolean isImport;
  private final List<List<String>> foreseen = new ArrayList<>();

  RequestLoader(Path folder, Map<Request, Resolution> spelled, boolean isImport) {
    this.folder = folder;
    this.spelled = spelled;
    this.isImport = isImport;
    for (Request request : spelled.keySet()) {
      if (request.isImport() == isImport) {
        String attribute = request.attributes().isEmpty() ? "" : "type=json";
        foreseen.add(
            isImport ? List.of(request.specifier(), attribute) : List.of(request.specifier()));
      }
    }
  }

  Path folder() {
    return folder;
  }

  @Override
  public List<List<String>> foreseen() {
    return foreseen;
  }

  /** A file that the text names has been read and lowered with that text. */
  @Override
  public boolean isShallow(List<String> texts) {
    Resolution module = isImport ? null : spelled.get(Request.require(texts.get(0)));
    return module != null && !(module instanceof ModuleFile file && file.tree().module());
  }

  @Override
  public LoadedCode load(Lowering program, List<String> texts) {
    ModuleGraph graph = program.modules();
    String[] attribute = (isImport ? texts.get(1) : "").split("=", 2);
    Request request =
        new Request(
            texts.get(0),
            isImport,
            attribute.length < 2 ? Map.of() : Map.of(attribute[0], attribute[1]));
    Resolution module = spelled.get(request);
    module = module != null ? module : graph.program.modules().resolve(request, folder);
    Linker.Fault fault =
        module instanceof ModuleFile file && file.tree().module()
            ? graph.linker().fault(file)
            : null;
    Resolution outcome = fault == null ? module : fault.cause();
    Glue glue = new Glue(graph.program.source());
    Register argument = glue.parameter();
    Operand result = Operand.UNDEFINED;
    if (outcome instanceof Resolution.Failure || outcome instanceof Resolution.Unsupported) {
      result =
          fault == null
              ? ModuleFaults.raise(glue.code, glue.place, outcome, request, null)
              : ModuleFaults.raise(glue.code, glue.place, outcome, fault.request(), fault.place());
      if (isImport) {
        glue.helper("resolvePromise", argument, result);
      }
    } else if (isImport) {
      EsModule.importLater(glue, graph, module, argument);
    } else {
      result = require(glue, graph, module, argument);
    }
    CoreFunction load = glue.finishMethod("", result);
    if (isImport && !(outcome instanceof Resolution.Failure)) {
      Glue outer = new Glue(graph.program.source());
      load = outer.finishMethod("", outer.code.closure(outer.place, null, load));
    }
    return new LoadedCode(load, graph.inventoriesFrom(module));
  }

  private static Operand require(Glue glue, ModuleGraph graph, Resolution module, Operand parent) {
    if (!(module instanceof ModuleFile file)) {
      return glue.exportsOf((Resolution.BuiltIn) module);
    }
    return file.tree().module()
        ? graph.of(file).esModule().require(glue)
        : glue.call(graph.of(file).commonJs(), parent);
  }
}
