package org.yoctocfa.syntax;

import java.nio.file.Files;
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

  /**
   * Parses JavaScript as a library. An analysis hands its exports to an unknown client, and a run
   * only loads it. The exports of a classic script are its global variables.
   */
  static Program library(Source source) {
    return ParsedProgram.library(source, null);
  }

  /** Reads a file as a library, or a folder as one with every entry that its package exports. */
  static Program library(Path path) {
    return Files.isDirectory(path) ? ParsedProgram.ofPackage(path) : library(Source.read(path));
  }

  /** The files of a library that a client may load. Empty for any other program. */
  default List<Source> libraryEntries() {
    return List.of();
  }

  /** The entry file. */
  Source source();

  /** The language that it was read in. */
  Language language();

  /** How the entry was read. A program in one of the small languages is a script. */
  default SourceType sourceType() {
    return SourceType.SCRIPT;
  }

  /** The syntax trees of the entry, and then of the files that its text leads to. */
  default List<SyntaxNode> trees() {
    throw new UnsupportedOperationException();
  }

  /** The {@linkplain Source#warnings warnings} of the entry and of the files that it requires. */
  List<String> warnings();
}
