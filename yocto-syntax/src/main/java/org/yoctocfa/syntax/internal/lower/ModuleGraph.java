package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.core.Inventory;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.Cycles;
import org.yoctocfa.syntax.internal.modules.Linker;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.modules.Resolution;
import org.yoctocfa.syntax.internal.scope.Binding;

/** The modules of one program, as they are lowered. */
final class ModuleGraph {
  final Lowering.Options options;
  final ParsedProgram program;

  private final Map<ModuleFile, ModuleCode> modules = new HashMap<>();
  private final Map<String, Glue.Deferred> namespaces = new HashMap<>();
  private final Map<String, Variable> variables = new HashMap<>();
  private final Map<Cycles.Component, String> cycleKeys = new HashMap<>();
  private @Nullable Linker linker;
  private @Nullable Cycles cycles;

  ModuleGraph(ParsedProgram program, Lowering.Options options) {
    this.program = program;
    this.options = options;
  }

  ModuleCode entry() {
    return of(program.modules().entry());
  }

  ModuleCode of(ModuleFile file) {
    ModuleCode module = modules.get(file);
    if (module == null) {
      module = new ModuleCode(this, file, "#" + modules.size() + " ");
      modules.put(file, module);
    }
    return module;
  }

  /** The file that a place lies in; for the text of an {@code eval}, the entry. */
  ModuleCode around(Place place) {
    for (ModuleCode module : modules.values()) {
      if (module.file.source() == place.source()) {
        return module;
      }
    }
    return entry();
  }

  /** The value of {@code require.main}. */
  Operand mainModule(Code code, Place place) {
    ModuleFile entry = entry().file;
    return entry.type() == SourceType.COMMONJS
            || (program.library() != null && entry.type() != SourceType.SCRIPT)
            || entry().commonJs().hasGlobals()
        ? code.load(place, null, hidden("", "main"), false)
        : Operand.UNDEFINED;
  }

  Linker linker() {
    if (linker == null) {
      linker = new Linker();
    }
    return linker;
  }

  Cycles cycles() {
    if (cycles == null) {
      cycles = new Cycles();
    }
    return cycles;
  }

  /** Starts the keys of the states that the modules of a cycle share. */
  String cycleKey(ModuleFile file) {
    Cycles.Component component = cycles().of(file);
    cycleKeys.putIfAbsent(component, of(file).key + "cycle ");
    return Objects.requireNonNull(cycleKeys.get(component));
  }

  /** A static variable that no text declares, made when its key is first asked for. */
  Variable hidden(String key, String name) {
    Variable variable = variables.get(key + name);
    if (variable == null) {
      variable = Variable.ofStatic(name, new Place(program.source(), 0, 0));
      variables.put(key + name, variable);
    }
    return variable;
  }

  /** The variable that an import of something reads. */
  Variable variable(Linker.Export export) {
    Binding binding = binding(export);
    if (binding != null) {
      return binding.variable();
    }
    String name = export.name();
    String key = keyOf(export.module());
    return name == null ? hidden(key, "namespace") : hidden(key + "export ", name);
  }

  /** Null unless the export is a variable of an ES module. */
  @Nullable Binding binding(Linker.Export export) {
    String name = export.name();
    return name != null && export.module() instanceof ModuleFile file && file.tree().module()
        ? of(file).moduleScope().binding(name)
        : null;
  }

  String keyOf(Resolution module) {
    return module instanceof ModuleFile file
        ? of(file).key
        : "#" + ((Resolution.BuiltIn) module).name() + " ";
  }

  /** Gives the namespace object of a file or of one of Node's modules. */
  Glue.Deferred namespace(Resolution module) {
    String key = keyOf(module);
    Glue.Deferred namespace = namespaces.get(key);
    if (namespace == null) {
      namespace = new Namespace(this, module, false);
      namespaces.put(key, namespace);
    }
    return namespace;
  }

  /** The files that a module brings into a program whose text does not lead to it. */
  List<Inventory> inventoriesFrom(Resolution module) {
    List<Inventory> inventories = new ArrayList<>();
    if (module instanceof ModuleFile start && !program.files().contains(start)) {
      for (ModuleFile file : Modules.closure(start, new HashSet<>(program.files()))) {
        inventories.add(of(file).inventory());
      }
    }
    return inventories;
  }
}
