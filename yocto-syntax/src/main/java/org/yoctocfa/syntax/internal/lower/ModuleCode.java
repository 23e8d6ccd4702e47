package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Inventory;
import org.yoctocfa.syntax.internal.modules.EntryFile;
import org.yoctocfa.syntax.internal.modules.ModuleEntries;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.scope.ModuleScope;
import org.yoctocfa.syntax.internal.scope.Scopes;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** One file as it is lowered: its scopes, its code, and the functions that load it. */
final class ModuleCode {
  final ModuleGraph graph;
  final ModuleFile file;

  /** Starts the keys of its states. */
  final String key;

  private @Nullable Unit unit;
  private @Nullable ModuleScope moduleScope;
  private @Nullable CoreFunction body;
  private @Nullable Inventory inventory;
  private @Nullable CommonJs commonJs;
  private @Nullable EsModule esModule;
  private @Nullable RequestLoader imports;
  private boolean replacesExports;

  ModuleCode(ModuleGraph graph, ModuleFile file, String key) {
    this.graph = graph;
    this.file = file;
    this.key = key;
  }

  Glue glue() {
    return new Glue(file.source());
  }

  /** The file as {@code require} sees it. */
  CommonJs commonJs() {
    if (commonJs == null) {
      commonJs = new CommonJs(this);
    }
    return commonJs;
  }

  /** The file as {@code import} sees it. */
  EsModule esModule() {
    if (esModule == null) {
      esModule = new EsModule(this);
    }
    return esModule;
  }

  /** Serves each {@code import()} in the file. */
  RequestLoader imports() {
    if (imports == null) {
      imports = new RequestLoader(file.folder(), file.requests(), true);
    }
    return imports;
  }

  Unit unit() {
    if (unit == null) {
      unit = new Unit(resolve(), graph.options, this);
    }
    return unit;
  }

  ModuleScope moduleScope() {
    unit();
    return Objects.requireNonNull(moduleScope);
  }

  private Scopes resolve() {
    boolean heapLocals = graph.options.heapLocals();
    boolean wholeScope = graph.options.wholeScope();
    Node.Script tree = file.tree();
    if (file.type() == SourceType.SCRIPT) {
      return Scopes.of(tree, heapLocals, wholeScope);
    } else if (file.type() == SourceType.COMMONJS) {
      return Scopes.of(
          wrap(EntryFile.COMMONJS_VARIABLES, tree.body(), false), heapLocals, wholeScope);
    }
    ModuleEntries entries = file.entries();
    moduleScope =
        ModuleScope.of(
            wrap(List.of(), entries.body(), file.mentions().topLevelAwait()),
            entries.imports().keySet(),
            entries.localExports().values(),
            graph.cycles().of(file).isCyclic(),
            heapLocals,
            wholeScope);
    return moduleScope.scopes();
  }

  /** The function whose body a module is. */
  private Expression.Function wrap(List<String> names, List<Statement> code, boolean isAsync) {
    Place place = file.tree().place();
    List<Pattern> parameters = new ArrayList<>();
    for (String name : names) {
      parameters.add(new Identifier(new Place(place.source(), 0, 0), name));
    }
    return new Expression.Function(
        place,
        Expression.Function.Form.FUNCTION,
        null,
        parameters,
        null,
        new Statement.Block(place, code),
        file.tree().strict(),
        isAsync,
        false);
  }

  /** The top-level code of a module. */
  CoreFunction body() {
    if (body == null) {
      if (file.tree().module()) {
        esModule().bindImports();
      } else {
        replacesExports = ReplacedExports.atOnce(file);
      }
      Expression.Function wrapper = (Expression.Function) unit().scopes().root();
      Body code = new Body(unit(), unit().scopes().function(wrapper), List.of());
      body = Functions.lower(code, wrapper, "", CoreFunction.Kind.SCRIPT, wrapper.place());
    }
    return body;
  }

  /**
   * For each name that means a variable, the place of that variable: for an import, the exporter's.
   */
  Map<Place, Place> occurrences() {
    Map<Place, Place> occurrences = new LinkedHashMap<>();
    if (file.tree().module()) {
      esModule().bindImports();
      for (Map.Entry<String, ModuleEntries.Imported> name : file.entries().imports().entrySet()) {
        occurrences.put(
            name.getValue().place(), moduleScope().binding(name.getKey()).variable().place());
      }
    }
    occurrences.putAll(unit().scopes().occurrences());
    return occurrences;
  }

  /** That of a script is complete only once the program's main function is. */
  Inventory inventory() {
    if (inventory == null) {
      if (file.type() != SourceType.SCRIPT) {
        body();
      }
      inventory = Lowering.inventory(unit());
    }
    return inventory;
  }

  boolean replacesExports() {
    body();
    return replacesExports;
  }
}
