package org.yoctocfa.syntax.internal.parser;

import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Node;

/** Reads a source into the tree. */
public final class Parser {
  private Parser() {}

  public static Node.Script parse(Source source, Language language) {
    throw new SourceException(source.name() + ": cannot be read as " + language);
  }
}
