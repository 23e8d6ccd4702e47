package org.yoctocfa.syntax;

import java.nio.file.Path;
import org.yoctocfa.syntax.internal.ParsedProgram;

/** A parsed program, ready to be run or analyzed. Immutable, and not for implementing. */
public interface Program {
  /** Parses a source in a language; throws {@link SourceException} if it is not one. */
  static Program parse(Source source, Language language) {
    return new ParsedProgram(source, language);
  }

  /** Parses JavaScript text. */
  static Program parse(String text) {
    return parse(Source.of("[text]", text), Language.JS);
  }

  /** Reads and parses a file, in the language that its extension stands for. */
  static Program read(Path path) {
    return parse(Source.read(path), Language.ofFile(path.toString()));
  }

  /** The entry file. */
  Source source();

  /** The language that it was read in. */
  Language language();
}
