package org.yoctocfa.syntax.internal;

import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Node;

/** The one implementation of {@link Program}, through which the other modules reach the tree. */
public final class ParsedProgram implements Program {
  private final Source source;
  private final Language language;
  private final Node.Script tree;

  public ParsedProgram(Source source, Language language) {
    this.source = source;
    this.language = language;
    this.tree = Parser.parse(source, language);
  }

  public static ParsedProgram of(Program program) {
    return (ParsedProgram) program;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public Language language() {
    return language;
  }

  public Node.Script tree() {
    return tree;
  }
}
