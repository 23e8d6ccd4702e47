package org.yoctocfa.syntax.internal;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Node;

/** The one implementation of {@link Program}, through which the other modules reach the tree. */
public final class ParsedProgram implements Program {
  private final Language language;
  private final List<ModuleFile> files;

  public ParsedProgram(Source source, Language language) {
    this.language = language;
    this.files = Modules.load(source, Parser.parse(source, language), language);
  }

  public static ParsedProgram of(Program program) {
    return (ParsedProgram) program;
  }

  @Override
  public Source source() {
    return files.get(0).source();
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (ModuleFile file : files) {
      warnings.addAll(file.source().warnings());
    }
    return warnings;
  }

  /** The tree of the entry. */
  public Node.Script tree() {
    return files.get(0).tree();
  }

  /** The entry, then every file that it may require. */
  public List<ModuleFile> files() {
    return files;
  }
}
