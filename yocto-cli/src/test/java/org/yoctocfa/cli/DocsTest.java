package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the commands that the docs show in {@code sh} and {@code console} blocks. Each must exit 0,
 * or as a comment {@code # exits N} says. In a {@code console} block the lines after it must be its
 * output, where {@code ...} stands for any lines.
 */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|console)\n(.*?)^```");
  private static final Pattern COMMAND = Pattern.compile("(?:\\./|bin/)?yocto (.*)");
  private static final Pattern NOT_RUN =
      Pattern.compile("\\$\\w|\\$\\{|--plugin|# slow|# needs npm");
  private static final Pattern STATUS = Pattern.compile("# exits (\\d+)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern SHELL_SIGN = Pattern.compile("[|>#&;].*");
  private static final Pattern WRITTEN_FILE =
      Pattern.compile("[\\w-]+\\.(html|json|jsonl|csv|sarif|dot|svg)");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> commands() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String page :
        Streams.concat(expand("*.md").stream(), expand("docs/*.md").stream()).toList()) {
      for (Matcher block = BLOCK.matcher(Files.readString(Path.of(page))); block.find(); ) {
        boolean hasOutput = block.group(1).equals("console");
        for (String entry :
            block.group(2).replace("\\\n", " ").split(hasOutput ? "(?m)^\\$ " : "\n", -1)) {
          List<String> lines = entry.lines().toList();
          Matcher command = COMMAND.matcher(lines.isEmpty() ? "" : lines.get(0));
          if (command.matches() && !NOT_RUN.matcher(command.group()).find()) {
            tests.add(
                DynamicTest.dynamicTest(
                    page + ": " + command.group(),
                    () ->
                        assertAll(
                            command.group(),
                            () -> check(command.group(1), lines.subList(1, lines.size())))));
          }
        }
      }
    }
    assertTrue(tests.size() > 10);
    return tests;
  }

  private void check(String command, List<String> shown) throws IOException {
    Matcher status = STATUS.matcher(command);
    Session session =
        Session.run(words(command).toArray())
            .exits(status.find() ? Integer.parseInt(status.group(1)) : 0);
    if (!shown.isEmpty()) {
      String printed = (session.out() + session.err()).replace(Session.ROOT + "/", "");
      assertLinesMatch(
          even(String.join("\n", shown)).map(line -> line.equals("...") ? ">> any >>" : line),
          even(printed));
    }
  }

  private static Stream<String> even(String text) {
    // Counts of states change with every tuning of the analysis, and are only illustrations.
    return Timings.mask(text)
        .replaceAll("\\d+(?= states)|(?<=TIME )\\d+", "N")
        .strip()
        .lines()
        .map(String::strip);
  }

  /**
   * The arguments as a shell in the checkout would give them, but with new files kept out of it.
   */
  private List<String> words(String command) throws IOException {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(command);
        word.find() && !SHELL_SIGN.matcher(word.group()).matches(); ) {
      if (word.group(3) == null) {
        words.add(word.group().substring(1, word.group().length() - 1));
      } else if (word.group().startsWith("examples/")) {
        words.addAll(
            word.group().contains("*")
                ? expand(word.group())
                : List.of(Session.ROOT.resolve(word.group()).toString()));
      } else {
        words.add(
            WRITTEN_FILE.matcher(word.group()).matches()
                ? folder.resolve(word.group()).toString()
                : word.group());
      }
    }
    return words;
  }

  private static List<String> expand(String glob) throws IOException {
    int slash = glob.lastIndexOf('/') + 1;
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            Session.ROOT.resolve(glob.substring(0, slash)), glob.substring(slash))) {
      return Streams.stream(files).map(Path::toString).sorted().toList();
    }
  }
}
