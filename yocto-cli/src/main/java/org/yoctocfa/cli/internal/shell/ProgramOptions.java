package org.yoctocfa.cli.internal.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.SourceType;

/**
 * PROGRAM, {@code -e}, {@code --lang} and {@code --source-type}, for every command that takes
 * programs.
 */
public final class ProgramOptions {
  private static final List<Language> LANGUAGES = List.of(Language.values());

  private static final List<SourceType> SOURCE_TYPES = List.of(SourceType.values());

  private final Option sourceType;
  private final Option files;
  private final Option texts;
  private final Option language;

  private ProgramOptions(Options options, String label) {
    files =
        options.operands(label, "A file, a folder with a package.json, or - for standard input.");
    texts = options.value("-e --eval", "TEXT", "The text of a program, in place of a file.");
    language = options.choice("--lang", LANGUAGES, "The language, if not by the extension");
    sourceType =
        options.choice(
            "--source-type", SOURCE_TYPES, "How to read the entry, if not as Node would");
  }

  /** For a command that takes one program. */
  public static ProgramOptions one(Options options) {
    return new ProgramOptions(options, "PROGRAM");
  }

  /** For a command that takes several. */
  public static ProgramOptions many(Options options) {
    return new ProgramOptions(options, "PROGRAM...");
  }

  public boolean isGiven() {
    return files.isGiven() || texts.isGiven();
  }

  /** What {@code --lang} says, else JavaScript. */
  public Language language() {
    return language.choice(LANGUAGES, Language.JS);
  }

  /** The one program given. */
  public Input only(Terminal terminal) {
    List<Input> inputs = all(terminal);
    if (inputs.size() > 1) {
      throw Stop.refused("this command takes one PROGRAM, but " + inputs.size() + " were given");
    }
    return inputs.get(0);
  }

  /** The programs given, of which there must be one at least. */
  public List<Input> all(Terminal terminal) {
    if (!isGiven()) {
      throw Stop.refused("no PROGRAM: give a file, - for standard input, or -e TEXT");
    } else if (Collections.frequency(files.all(), "-") > 1) {
      throw Stop.refused("standard input can be read only once");
    }
    List<Input> inputs = new ArrayList<>();
    for (String file : files.all()) {
      if (file.isEmpty()) {
        throw Stop.refused("the name of a PROGRAM is empty");
      }
      inputs.add(
          file.equals("-")
              ? Input.ofStream(terminal.in(), language())
              : Input.ofFile(Option.path(file), language.choice(LANGUAGES, Language.ofFile(file))));
    }
    for (String text : texts.all()) {
      String name = texts.all().size() == 1 ? "[eval]" : "[eval " + (inputs.size() + 1) + "]";
      inputs.add(Input.ofText(name, text, language()));
    }
    if (sourceType.isGiven()) {
      for (Input input : inputs) {
        input.readAs(sourceType.choice(SOURCE_TYPES, SourceType.SCRIPT));
      }
    }
    return inputs;
  }
}
