package org.yoctocfa.syntax.internal.lower;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.Resolution;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/**
 * Makes the modules of a program. The entry's script allocates each {@code module} at a site of its
 * own, and each file gets its own {@code require}, which compares its argument with that file's
 * specifiers. So an analysis never has two modules' exports in one place.
 */
final class CommonJs {
  /** The variables that Node gives each module, in the order in which it passes them. */
  private static final List<String> VARIABLES =
      List.of("exports", "require", "module", "__filename", "__dirname");

  private final Body main;
  private final List<ModuleFile> files;
  private final List<Unit> units;
  private final Map<ModuleFile, Variable> modules = new IdentityHashMap<>();

  CommonJs(Body main, List<ModuleFile> files, List<Unit> units) {
    this.main = main;
    this.files = files;
    this.units = units;
  }

  /** The function whose body a module is. */
  static Expression.Function wrap(Node.Script module) {
    Place place = module.place();
    List<Pattern> parameters = new ArrayList<>();
    for (String name : VARIABLES) {
      parameters.add(new Identifier(new Place(place.source(), 0, 0), name));
    }
    return new Expression.Function(
        place,
        Expression.Function.Form.FUNCTION,
        null,
        parameters,
        null,
        new Statement.Block(place, module.body()),
        module.strict());
  }

  /** Writes the start of the entry's script, unless the program cannot tell that it has modules. */
  void setUp() {
    boolean needed = files.size() > 1;
    for (String name : VARIABLES) {
      needed |= main.unit.scopes().mentionsGlobal(name);
    }
    if (!needed) {
      return;
    }
    int mark = main.code.mark();
    for (ModuleFile file : files) {
      allocate(file);
      main.code.release(mark);
    }
    for (int i = 0; i < files.size(); i++) {
      link(files.get(i), units.get(i));
      main.code.release(mark);
    }
  }

  private void allocate(ModuleFile file) {
    Code code = main.code;
    Place place = start();
    String name = file.source().name();
    String folder = ".";
    if (file.source().path().isPresent()) {
      Path path = file.source().path().get().toAbsolutePath().normalize();
      name = path.toString();
      folder = String.valueOf(path.getParent());
    }
    Operand id = new Constant(modules.isEmpty() ? "." : name);
    Operand module =
        code.helper(place, null, "newModule", id, new Constant(name), new Constant(folder));
    Variable variable = new Variable("module", place, true);
    modules.put(file, variable);
    code.emit(new Instruction.Declare(new Site(place), code.cell(variable), variable, module));
  }

  private void link(ModuleFile file, Unit unit) {
    Code code = main.code;
    Place place = start();
    Operand module = load(code, file);
    Operand require = code.closure(place, null, require(file));
    if (unit.scopes().root() instanceof Expression.Function wrapper) {
      Body body = new Body(unit, unit.scopes().function(wrapper), List.of());
      CoreFunction script =
          Functions.lower(body, wrapper, "", CoreFunction.Kind.SCRIPT, wrapper.place());
      Operand entry = load(code, files.get(0));
      code.perform(place, "linkModule", module, require, entry, code.closure(place, null, script));
    } else {
      code.perform(place, "linkEntry", module, require);
      // The entry is a script, so what a module has as variables it has as globals.
      declareGlobal("__filename", slot(module, "filename"));
      declareGlobal("module", module);
      declareGlobal("exports", slot(module, "exports"));
      declareGlobal("__dirname", slot(module, "path"));
      declareGlobal("require", require);
    }
  }

  private Operand slot(Operand module, String name) {
    return main.code.operate(start(), null, Primitive.GET_SLOT, module, new Constant(name));
  }

  private void declareGlobal(String name, Operand value) {
    Variable variable = new Variable(name, start(), false);
    main.code.emit(new Instruction.DeclareGlobal(new Site(start()), variable, value, false));
  }

  private CoreFunction require(ModuleFile file) {
    List<Variable> captures = new ArrayList<>(List.of(variable(file)));
    for (Resolution resolution : file.requires().values()) {
      if (resolution instanceof ModuleFile required) {
        captures.add(variable(required));
      }
    }
    Code code = new Code(captures);
    Place place = start();
    Register specifier = code.input(place, null, Input.Kind.PARAMETER, 0);
    int mark = code.mark();
    for (Map.Entry<String, Resolution> entry : file.requires().entrySet()) {
      Label other = new Label();
      Operand known = new Constant(entry.getKey());
      code.jumpIf(
          place,
          code.binary(place, null, BinaryOperator.STRICT_EQUAL, specifier, known),
          false,
          other);
      code.returnValue(place, resolve(code, file, entry.getKey(), entry.getValue()));
      code.bind(other);
      code.release(mark);
    }
    code.returnValue(place, code.helper(place, null, "requireUnknown", specifier));
    return code.finish(
        new Header(place, place, "require", 1, CoreFunction.Kind.METHOD, Author.BUILT_IN, true));
  }

  private Operand resolve(Code code, ModuleFile from, String specifier, Resolution resolution) {
    Place place = start();
    if (resolution instanceof ModuleFile file) {
      return code.helper(place, null, "loadModule", load(code, file), load(code, from));
    }
    if (resolution instanceof Resolution.NotFound missing) {
      return code.helper(
          place,
          null,
          "moduleNotFound",
          new Constant(missing.code()),
          new Constant(missing.message()));
    }
    if (resolution instanceof Resolution.BuiltIn builtIn) {
      return new Intrinsic(
          switch (builtIn.name()) {
            case "process", "console" -> builtIn.name();
            case "sys" -> "node:util";
            default -> "node:" + builtIn.name();
          });
    }
    SourceException fault = ((Resolution.Unusable) resolution).reason();
    String where = fault.place().isPresent() ? fault.place().get() + ": " : "";
    String name = "require(\"" + specifier + "\") (" + where + fault.reason() + ")";
    return code.operate(place, null, Primitive.UNMODELLED, new Constant(name));
  }

  private Operand load(Code code, ModuleFile file) {
    return code.load(start(), null, variable(file), false);
  }

  private Variable variable(ModuleFile file) {
    return Objects.requireNonNull(modules.get(file));
  }

  private Place start() {
    return new Place(files.get(0).source(), 0, 0);
  }
}
