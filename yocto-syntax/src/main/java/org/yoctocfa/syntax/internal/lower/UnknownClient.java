package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import java.util.Map;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.OpenProgram;
import org.yoctocfa.syntax.internal.modules.Request;
import org.yoctocfa.syntax.internal.modules.Resolution;

/** Writes the driver of a library: it hands what the entries export to unknown code. */
final class UnknownClient {
  private static final String HAND_OVER = "startUnknownClient";

  private final ModuleGraph graph;
  private final Map<String, Resolution> entries;

  /** For a program that is no library, it writes nothing. */
  UnknownClient(ModuleGraph graph) {
    OpenProgram library = graph.program.library();
    this.graph = graph;
    this.entries = library == null ? Map.of() : library.entries();
  }

  /** What a classic script exports is its global variables. */
  Operand afterScript(Code code, Operand completion) {
    if (!entries.isEmpty()) {
      code.perform(new Place(graph.program.source(), 0, 0), HAND_OVER, new Intrinsic("globalThis"));
    }
    return completion;
  }

  /** Of several entries the client gets the loaders, since it may load any, and at any time. */
  Operand start(Code code, Place place) {
    Variable main = graph.hidden("", "main");
    Operand client = code.helper(place, null, "moduleOfClient");
    code.emit(new Instruction.Store(new Site(place), code.cell(main), main, client));
    code.perform(
        place,
        HAND_OVER,
        entries.size() == 1 ? exports(code, place, client) : loaders(code, place));
    return Operand.UNDEFINED;
  }

  private Operand exports(Code code, Place place, Operand client) {
    ModuleCode only = graph.entry();
    if (only.file.type() == SourceType.COMMONJS) {
      return only.commonJs().startFor(code, place, client);
    }
    Operand loader = code.closure(place, null, loader(only.file.filename(), only.file));
    return code.call(place, null, loader, Operand.UNDEFINED);
  }

  private Operand loaders(Code code, Place place) {
    Register loaders = code.temporary();
    code.emit(new Instruction.NewArray(new Site(place), loaders, List.of()));
    for (Map.Entry<String, Resolution> entry : entries.entrySet()) {
      int mark = code.mark();
      Operand loader = code.closure(place, null, loader(entry.getKey(), entry.getValue()));
      code.perform(place, Primitive.APPEND, loaders, loader);
      code.release(mark);
    }
    return loaders;
  }

  private CoreFunction loader(String name, Resolution entry) {
    Glue glue = new Glue(graph.program.source());
    Code code = glue.code;
    boolean isImport =
        entry instanceof ModuleFile file && file.type() == SourceType.MODULE && !isRequirable(file);
    Map<Request, Resolution> request = Map.of(new Request(name, isImport, Map.of()), entry);
    RequestLoader requests = new RequestLoader(graph.entry().file.folder(), request, isImport);
    if (!isImport) {
      Register load = code.loadCode(glue.place, null, requests, new Constant(name));
      return glue.finish(
          code.call(glue.place, null, load, Operand.UNDEFINED, graph.mainModule(code, glue.place)));
    }
    Register load = code.loadCode(glue.place, null, requests, new Constant(name), new Constant(""));
    Register promise = glue.helper("newPromise");
    glue.helper("importLater", load, promise);
    return glue.finish(promise);
  }

  /** Whether {@code require} gives all that an import does. It does so without the event loop. */
  private boolean isRequirable(ModuleFile file) {
    return graph.linker().fault(file) != null
        || !(graph.cycles().of(file).isAsync()
            || graph.linker().namespace(file).containsKey("module.exports"));
  }
}
