package org.yoctocfa.syntax;

import java.nio.file.Path;
import java.util.List;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** A parsed program, ready to be run or analyzed. Immutable, and not for implementing. */
public interface Program {
  /** Parses a source in a language; throws {@link SourceException} if it is not one. */
  static Program parse(Source source, Language language) {
    return new ParsedProgram(source, language, Modules.Settings.of(null));
  }

  /** Parses JavaScript as the given type, whatever its name, its package and its syntax say. */
  static Program parse(Source source, SourceType type) {
    return new ParsedProgram(source, Language.JS, Modules.Settings.of(type));
  }

  /** Parses JavaScript text. */
  static Program parse(String text) {
    return parse(Source.of("[text]", text), Language.JS);
  }

  /** Reads and parses a file, in the language that its extension stands for. */
  static Program read(Path path) {
    Source source = Source.read(path);
    return parse(source, Language.ofFile(source.name()));
  }

  /** The entry file. */
  Source source();

  /** The language that it was read in. */
  Language language();

  /** How the entry was read. A program in one of the small languages is a script. */
  default SourceType sourceType() {
    return SourceType.SCRIPT;
  }

  /** The {@linkplain Source#warnings warnings} of the entry and of the files that it requires. */
  List<String> warnings();
}
