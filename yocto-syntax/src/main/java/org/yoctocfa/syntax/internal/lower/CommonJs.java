package org.yoctocfa.syntax.internal.lower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.EntryFile;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.scope.Scopes;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Writes what {@code require} does with one file, and the file's own {@code require}. */
final class CommonJs implements Glue.Deferred {
  private static final Operand CACHE = new Intrinsic("requireCache");

  private final ModuleCode module;
  private final ModuleFile file;

  CommonJs(ModuleCode module) {
    this.module = module;
    this.file = module.file;
  }

  /** The file itself is lowered before anything can ask for it. */
  @Override
  public boolean isShallow(List<String> texts) {
    return true;
  }

  /** Takes the module that asks, if any, and gives the exports. */
  @Override
  public CoreFunction lower() {
    Glue glue = module.glue();
    Register parent = glue.parameter();
    JumpLabel absent = new JumpLabel();
    Register cached = glue.get(CACHE, file.filename());
    glue.code.jumpIf(glue.place, UnaryOperator.TYPEOF_UNDEFINED, cached, true, absent);
    glue.helper("adoptModule", parent, cached);
    glue.code.returnValue(glue.place, glue.get(cached, "exports"));
    glue.code.bind(absent);
    return glue.finish(glue.get(run(glue, parent, false).module(), "exports"));
  }

  /** Runs the file as the entry, and gives its completion value. */
  Operand start(Code main, Place place) {
    Glue glue = module.glue();
    CoreFunction run = glue.finish(run(glue, new Constant(Nullish.NULL), true).completion());
    return main.call(place, null, main.closure(place, null, run), Operand.UNDEFINED);
  }

  /** Runs the file as the first that a client asks for, and gives its exports. */
  Operand startFor(Code main, Place place, Operand client) {
    Glue glue = module.glue();
    CoreFunction run =
        glue.finish(glue.get(run(glue, glue.parameter(), false).module(), "exports"));
    return main.call(place, null, main.closure(place, null, run), Operand.UNDEFINED, client);
  }

  private record Outcome(Operand module, Operand completion) {}

  private Outcome run(Glue glue, Operand parent, boolean isEntry) {
    Code code = glue.code;
    Place place = glue.place;
    boolean replaced = !isEntry && module.replacesExports();
    List<Operand> variables = variables(code, place, parent, isEntry, replaced);
    Operand object = variables.get(2);
    JumpLabel failed = new JumpLabel();
    JumpLabel done = new JumpLabel();
    glue.put(CACHE, file.filename(), object);
    code.protect(isEntry ? null : failed);
    Operand completion =
        glue.call(module.body(), variables.get(0), variables.toArray(new Operand[0]));
    code.protect(null);
    code.jump(place, done);
    Register thrown = code.temporary();
    code.handle(place, failed, thrown);
    glue.helper("forgetModule", parent, object, new Constant(file.filename()));
    code.throwValue(place, thrown, true);
    code.bind(done);
    glue.helper("finishModule", object);
    return new Outcome(object, completion);
  }

  /** A script that is no file has as globals what a module has as variables, if it could tell. */
  boolean hasGlobals() {
    if (file.type() != SourceType.SCRIPT || file.isFile()) {
      return false;
    }
    Scopes scopes = module.unit().scopes();
    boolean evaluates = scopes.mentionsGlobal("eval") || scopes.mentionsGlobal("Function");
    boolean needed = !file.requests().isEmpty();
    for (String name : EntryFile.COMMONJS_VARIABLES) {
      needed |= scopes.mentionsGlobal(name) || (evaluates && file.source().text().contains(name));
    }
    return needed;
  }

  void declareGlobals(Body main) {
    if (!hasGlobals()) {
      return;
    }
    Code code = main.code;
    Place place = new Place(file.source(), 0, 0);
    int mark = code.mark();
    List<Operand> values = variables(code, place, new Constant(Nullish.NULL), true, false);
    for (String name : List.of("__filename", "module", "exports", "__dirname", "require")) {
      Operand value = values.get(EntryFile.COMMONJS_VARIABLES.indexOf(name));
      Variable variable = new Variable(name, place, false);
      code.emit(new Instruction.DeclareGlobal(new Site(place), variable, value, false));
    }
    code.release(mark);
  }

  /** Makes the values of {@link EntryFile#COMMONJS_VARIABLES}. */
  private List<Operand> variables(
      Code code, Place place, Operand parent, boolean isEntry, boolean replaced) {
    Operand filename = new Constant(file.filename());
    Operand folder = new Constant(file.isFile() ? file.folder().toString() : ".");
    Register exports = code.temporary();
    code.emit(
        new Instruction.NewObject(
            new Site(place), exports, new Intrinsic("Object.prototype"), List.of()));
    Operand id = isEntry ? new Constant(".") : filename;
    Operand object = newModule(code, place, id, filename, folder, replaced ? null : exports);
    if (isEntry) {
      Variable main = module.graph.hidden("", "main");
      code.emit(new Instruction.Store(new Site(place), code.cell(main), main, object));
    }
    RequestLoader loader = new RequestLoader(file.folder(), file.requests(), false);
    Operand require = newRequire(code, place, module.graph, object, loader);
    code.perform(place, "startModule", object, parent, require);
    return List.of(exports, require, object, filename, folder);
  }

  /** Without {@code exports}, the file is sure to assign them before anything can look. */
  private Operand newModule(
      Code code,
      Place place,
      Operand id,
      Operand filename,
      Operand folder,
      @Nullable Operand exports) {
    Map<String, Operand> properties = new LinkedHashMap<>();
    properties.put("id", id);
    properties.put("path", folder);
    properties.put("exports", exports == null ? new Constant(Nullish.NULL) : exports);
    properties.put("filename", filename);
    properties.put("loaded", new Constant(false));
    properties.put("children", array(code, place, List.of()));
    properties.put("paths", folders(code, place, Modules.searchFolders(file.folder())));
    List<String> initialized = new ArrayList<>(properties.keySet());
    initialized.addAll(List.of("parent", "require"));
    Register object = code.temporary();
    code.emit(
        new Instruction.NewObject(
            new Site(place),
            object,
            new Intrinsic("Module.prototype"),
            initialized,
            ObjectKind.MODULE));
    for (Map.Entry<String, Operand> property : properties.entrySet()) {
      if (exports == null && property.getKey().equals("exports")) {
        code.perform(place, "reserveExports", object);
      } else {
        code.define(
            place, object, new Constant(property.getKey()), property.getValue(), Attributes.PLAIN);
      }
    }
    return object;
  }

  static Operand folders(Code code, Place place, List<Path> paths) {
    List<Operand> folders = new ArrayList<>();
    for (Path folder : paths) {
      folders.add(new Constant(folder.toString()));
    }
    return array(code, place, folders);
  }

  private static Operand array(Code code, Place place, List<Operand> elements) {
    Register array = code.temporary();
    code.emit(new Instruction.NewArray(new Site(place), array, elements));
    return array;
  }

  /** Makes a {@code require} that asks on behalf of a module. */
  static Operand newRequire(
      Code outer, Place place, ModuleGraph graph, Operand parent, RequestLoader loader) {
    Variable asker = new Variable("module", place, true);
    outer.emit(new Instruction.Declare(new Site(place), outer.cell(asker), asker, parent));
    Code code = new Code(List.of(asker));
    Register specifier = code.input(place, null, Input.Kind.PARAMETER, 0);
    JumpLabel isString = new JumpLabel();
    code.jumpIf(place, UnaryOperator.TYPEOF_STRING, specifier, true, isString);
    code.throwValue(place, code.helper(place, null, "invalidModuleId", specifier), false);
    code.bind(isString);
    Register load = Glue.loadOrGiveUp(code, place, loader, "require of a computed path", specifier);
    code.returnValue(
        place,
        code.call(place, null, load, Operand.UNDEFINED, code.load(place, null, asker, false)));
    Register require =
        outer.closure(
            place,
            null,
            code.finish(Glue.header(place, "require", 1, CoreFunction.Kind.METHOD)),
            new Intrinsic("Function.prototype"),
            List.of("resolve", "main", "extensions", "cache"));
    outer.perform(
        place,
        "equipRequire",
        require,
        new Constant(loader.folder().toString()),
        graph.mainModule(outer, place));
    return require;
  }
}
