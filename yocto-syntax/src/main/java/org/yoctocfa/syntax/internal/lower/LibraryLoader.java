package org.yoctocfa.syntax.internal.lower;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.modules.Request;
import org.yoctocfa.syntax.internal.modules.Resolution;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** What the library asks of the resolver. Its code spells one as {@code $requireFrom(text)}. */
enum LibraryLoader implements CodeLoader {
  /**
   * {@code (filename)}: a function that makes a {@code require}, or gives undefined for a bad name.
   */
  REQUIRE_FROM("$requireFrom"),
  /** {@code (folder, specifier)}: a function that gives the file's name, or throws. */
  RESOLVE_REQUIRE("$resolveRequire"),
  /** {@code (folder, specifier)}: a function that gives the module's URL, or throws. */
  RESOLVE_IMPORT("$resolveImport"),
  /** {@code (folder, specifier)}: a function that gives the folders that are searched, or null. */
  SEARCHED_FOLDERS("$searchedFolders");

  private final String spelling;

  LibraryLoader(String spelling) {
    this.spelling = spelling;
  }

  static @Nullable LibraryLoader spelled(String name) {
    for (LibraryLoader loader : values()) {
      if (loader.spelling.equals(name)) {
        return loader;
      }
    }
    return null;
  }

  @Override
  public LoadedCode load(Lowering program, List<String> texts) {
    ParsedProgram parsed = program.modules().program;
    Glue glue = new Glue(parsed.source());
    Operand result =
        switch (this) {
          case REQUIRE_FROM -> requireFrom(glue, program.modules(), texts.get(0));
          case SEARCHED_FOLDERS -> searched(glue, Path.of(texts.get(0)), texts.get(1));
          case RESOLVE_REQUIRE, RESOLVE_IMPORT ->
              locate(
                  glue,
                  parsed.modules(),
                  texts.get(0),
                  new Request(texts.get(1), this == RESOLVE_IMPORT, Map.of()));
        };
    return new LoadedCode(glue.finishMethod("", result), List.of());
  }

  private static Operand requireFrom(Glue glue, ModuleGraph graph, String filename) {
    Path folder = Modules.folderOf(filename);
    return folder == null
        ? Operand.UNDEFINED
        : CommonJs.newRequire(
            glue.code,
            glue.place,
            graph,
            Operand.UNDEFINED,
            new RequestLoader(folder, Map.of(), false));
  }

  private static Operand searched(Glue glue, Path folder, String specifier) {
    if (Modules.isBuiltIn(specifier)) {
      return new Constant(Nullish.NULL);
    }
    boolean relative = (specifier + "/").startsWith("./") || (specifier + "/").startsWith("../");
    return CommonJs.folders(
        glue.code, glue.place, relative ? List.of(folder) : Modules.searchFolders(folder));
  }

  private static Operand locate(Glue glue, Modules modules, String folder, Request request) {
    Object found = modules.locate(request, folder);
    return found instanceof Resolution failure
        ? ModuleFaults.raise(glue.code, glue.place, failure, request, null)
        : new Constant(found);
  }
}
