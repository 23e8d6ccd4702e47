package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.modules.Linker;
import org.yoctocfa.syntax.internal.modules.Resolution;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Writes the function that gives a module's namespace object. Each export is a getter, which the
 * library describes as the data property that the standard has.
 */
final class Namespace implements Glue.Deferred {
  private static final String MARK = "__esModule";

  private final ModuleGraph graph;
  private final Resolution module;
  private final boolean marked;

  /** If {@code marked}, it tells compiled code that it stands for an ES module. */
  Namespace(ModuleGraph graph, Resolution module, boolean marked) {
    this.graph = graph;
    this.module = module;
    this.marked = marked;
  }

  @Override
  public CoreFunction lower() {
    Glue glue = new Glue(graph.program.source());
    Code code = glue.code;
    String key = graph.keyOf(module) + (marked ? "marked namespace" : "namespace");
    SortedMap<String, Linker.Export> exports = graph.linker().namespace(module);
    SortedMap<String, CoreFunction> getters = new TreeMap<>();
    for (Map.Entry<String, Linker.Export> export : exports.entrySet()) {
      Glue getter = new Glue(graph.program.source());
      getters.put(export.getKey(), getter.finishMethod("", read(getter, graph, export.getValue())));
    }
    if (marked) {
      getters.put(MARK, new Glue(graph.program.source()).finishMethod("", new Constant(true)));
    }
    glue.returnIfSet(key);
    Register object = code.temporary();
    code.emit(
        new Instruction.NewObject(
            new Site(glue.place),
            object,
            new Constant(Nullish.NULL),
            List.copyOf(getters.keySet()),
            ObjectKind.NAMESPACE));
    int mark = code.mark();
    for (Map.Entry<String, CoreFunction> getter : getters.entrySet()) {
      code.perform(
          glue.place,
          Primitive.DEFINE_ACCESSOR,
          object,
          new Constant(getter.getKey()),
          code.closure(glue.place, null, getter.getValue()),
          Operand.UNDEFINED,
          new Constant(true),
          new Constant(false));
      code.release(mark);
    }
    code.define(
        glue.place,
        object,
        new Intrinsic("Symbol.toStringTag"),
        new Constant("Module"),
        Attributes.FROZEN);
    code.perform(glue.place, Primitive.PREVENT_EXTENSIONS, object);
    glue.setState(key, object);
    return glue.finish(object);
  }

  /** The present value of an export. */
  static Operand read(Glue glue, ModuleGraph graph, Linker.Export export) {
    String name = export.name();
    if (name == null) {
      return glue.call(graph.namespace(export.module()));
    } else if (export.module() instanceof Resolution.BuiltIn builtIn) {
      Operand exports = glue.exportsOf(builtIn);
      return name.equals("default") ? exports : glue.get(exports, name);
    }
    return glue.load(graph.variable(export), true);
  }
}
