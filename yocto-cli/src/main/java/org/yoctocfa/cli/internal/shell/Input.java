package org.yoctocfa.cli.internal.shell;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** A PROGRAM that the command line names, not yet read. */
public final class Input {
  private final String name;
  private final Language language;
  private final @Nullable Path path;
  private final @Nullable InputStream stream;
  private @Nullable Source source;
  private @Nullable SourceType sourceType;

  private Input(String name, Language language, @Nullable Path path, @Nullable InputStream stream) {
    this.name = name;
    this.language = language;
    this.path = path;
    this.stream = stream;
  }

  static Input ofFile(Path path, Language language) {
    return new Input(path.toString(), language, path, null);
  }

  static Input ofStream(InputStream stream, Language language) {
    return new Input("[stdin]", language, null, stream);
  }

  static Input ofText(String name, String text, Language language) {
    Input input = new Input(name, language, null, null);
    input.source = Source.of(input.name, text);
    return input;
  }

  void readAs(SourceType type) {
    if (language != Language.JS) {
      throw Stop.refused("--source-type is for js, but " + name + " is " + language);
    }
    sourceType = type;
  }

  /** What {@code --source-type} says. */
  public Optional<SourceType> sourceType() {
    return Optional.ofNullable(sourceType);
  }

  /** The path as it was given, {@code [stdin]} or {@code [eval]}. */
  public String name() {
    return name;
  }

  public Language language() {
    return language;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Reads it, once. */
  public Source source() {
    if (source == null) {
      source = path != null ? Source.read(path) : Source.read(name, Objects.requireNonNull(stream));
    }
    return source;
  }

  /** Reads and parses it, and tells the user of anything doubtful about the file. */
  public Program parse(Terminal terminal) {
    Program program =
        sourceType == null
            ? Program.parse(source(), language)
            : Program.parse(source(), sourceType);
    return warnOf(program, terminal);
  }

  /** As {@link #parse}, for a program whose exports go to an unknown client. */
  public Program parseLibrary(Terminal terminal) {
    boolean isPackage = path != null && Files.isDirectory(path);
    if (language != Language.JS) {
      throw Stop.refused("--library is for js, but " + name + " is " + language);
    } else if (isPackage && sourceType != null) {
      throw Stop.refused(
          "--source-type is for one file, but --library takes all entries of " + name);
    }
    return warnOf(
        isPackage
            ? Program.library(Objects.requireNonNull(path))
            : ParsedProgram.library(source(), sourceType),
        terminal);
  }

  private static Program warnOf(Program program, Terminal terminal) {
    for (String warning : program.warnings()) {
      terminal.say(warning);
    }
    return program;
  }
}
