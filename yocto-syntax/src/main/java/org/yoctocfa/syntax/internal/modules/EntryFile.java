package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.scope.Scopes;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Decides what kind of JavaScript an entry is, and parses it. */
public final class EntryFile {
  /** The variables that Node gives each CommonJS module, in the order in which it passes them. */
  public static final List<String> COMMONJS_VARIABLES =
      List.of("exports", "require", "module", "__filename", "__dirname");

  private EntryFile() {}

  static ModuleFile parse(Source source, Modules.Settings settings, Packages packages) {
    SourceType given = settings.entryType();
    Path real = source.path().isPresent() ? Packages.real(source.path().get()) : null;
    SourceType type = given != null || real == null ? given : packages.declaredType(real, true);
    ModuleFile.Origin origin =
        real == null ? ModuleFile.Origin.text(settings.folder()) : ModuleFile.Origin.file(real, "");
    if (type != null) {
      return new ModuleFile(source, parseAs(source, type), type, origin);
    }
    Node.Script tree;
    try {
      tree = Parser.parse(source, Language.JS);
    } catch (SourceException notScript) {
      tree = Parser.parseCommonJsOrEsModule(source);
      if (!tree.module() && real == null) {
        throw notScript;
      }
      return new ModuleFile(source, tree, typeOf(tree), origin);
    }
    if (real == null || !usesCommonJs(tree)) {
      return new ModuleFile(source, tree, SourceType.SCRIPT, origin);
    }
    tree = redeclaresCommonJs(tree) ? Parser.parseCommonJsOrEsModule(source) : tree;
    return new ModuleFile(source, tree, typeOf(tree), origin);
  }

  static Node.Script parseAs(Source source, SourceType type) {
    return switch (type) {
      case SCRIPT -> Parser.parse(source, Language.JS);
      case COMMONJS -> Parser.parseCommonJs(source);
      case MODULE -> Parser.parseEsModule(source);
    };
  }

  static SourceType typeOf(Node.Script module) {
    return module.module() ? SourceType.MODULE : SourceType.COMMONJS;
  }

  static boolean usesCommonJs(Node.Script script) {
    Scopes scopes = null;
    for (String name : COMMONJS_VARIABLES) {
      if (script.place().source().text().contains(name)) {
        scopes = scopes == null ? Scopes.of(script, false, false) : scopes;
        if (scopes.isFree(name)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Such a text is a script, but may not be the body of a CommonJS module. */
  private static boolean redeclaresCommonJs(Node.Script script) {
    for (Statement statement : script.body()) {
      if (!Collections.disjoint(ModuleEntries.declaredBy(statement), COMMONJS_VARIABLES)) {
        return true;
      }
    }
    return false;
  }
}
