package org.yoctocfa.cli.internal.why;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/**
 * A position as a user gives it.
 *
 * @param file empty for the entry
 */
public record Position(String file, int line, int column) {
  private static final Pattern FORM = Pattern.compile("(?:(.+):)?([1-9]\\d{0,8}):([1-9]\\d{0,8})");

  /** Reads {@code [FILE:]LINE:COLUMN}. */
  public static Optional<Position> parse(String text) {
    Matcher parts = FORM.matcher(text);
    return parts.matches()
        ? Optional.of(
            new Position(
                Objects.requireNonNullElse(parts.group(1), ""),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(parts.group(3))))
        : Optional.empty();
  }

  /** The empty place that it names in a program. */
  public Place in(Program program) {
    Source source = sourceIn(program);
    int start = startOf(line, source);
    if (new Place(source, start, start).line() != line) {
      throw Stop.refused(source.name() + " has no line " + line);
    } else if (column > startOf(line + 1, source) - start) {
      throw Stop.refused("line " + line + " of " + source.name() + " has no column " + column);
    }
    return new Place(source, start + column - 1, start + column - 1);
  }

  /** Where a line starts, or else the end of the text. */
  private static int startOf(int line, Source source) {
    int low = 0;
    int high = source.text().length();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (new Place(source, middle, middle).line() < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Source sourceIn(Program program) {
    List<Source> sources =
        ParsedProgram.of(program).filesSoFar().stream().map(ModuleFile::source).toList();
    for (Source source : sources) {
      if (file.isEmpty()
          || source.name().equals(file)
          || source
              .path()
              .filter(path -> Destination.isSameFile(path, Option.path(file)))
              .isPresent()) {
        return source;
      }
    }
    List<Source> ending =
        sources.stream()
            .filter(
                source ->
                    source.path().filter(path -> path.endsWith(Option.path(file))).isPresent())
            .toList();
    if (ending.size() != 1) {
      throw Stop.refused(
          "'"
              + file
              + "' does not name one of the program's files: "
              + Words.brief(sources.toString(), 400));
    }
    return ending.get(0);
  }
}
