package org.yoctocfa.syntax.internal.lower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.modules.Linker;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.Request;
import org.yoctocfa.syntax.internal.modules.Resolution;

/**
 * Gives, for a specifier, the function that loads its module. For {@code require} that function
 * takes the module that asks and gives the exports. For {@code import()} a second text holds the
 * attribute, as {@code key=value}, and the function takes a promise and resolves it.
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
    Glue glue = new Glue(graph.program.source());
    Register argument = glue.parameter();
    Linker.Fault fault =
        module instanceof ModuleFile file && file.tree().module()
            ? graph.linker().fault(file)
            : null;
    Operand result = Operand.UNDEFINED;
    if (fault != null) {
      result =
          ModuleFaults.raise(glue.code, glue.place, fault.cause(), fault.request(), fault.place());
    } else if (!(module instanceof ModuleFile || module instanceof Resolution.BuiltIn)) {
      result = ModuleFaults.raise(glue.code, glue.place, module, request, null);
    } else if (isImport) {
      EsModule.importLater(glue, graph, module, argument);
    } else if (module instanceof Resolution.BuiltIn builtIn) {
      result = Glue.exportsOf(builtIn);
    } else if (module instanceof ModuleFile file) {
      result =
          file.tree().module()
              ? graph.of(file).esModule().require(glue)
              : glue.call(graph.of(file).commonJs(), argument);
    }
    if (isImport && !result.equals(Operand.UNDEFINED)) {
      glue.helper("resolvePromise", argument, result);
    }
    return new LoadedCode(glue.finishMethod("", result), graph.inventoriesFrom(module));
  }
}
