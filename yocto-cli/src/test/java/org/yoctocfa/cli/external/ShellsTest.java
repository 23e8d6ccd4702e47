package org.yoctocfa.cli.external;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.cli.Child;
import org.yoctocfa.cli.Session;

/** The launcher under sh, and the completion script in real shells. */
class ShellsTest {
  /** Makes an archive when it is asked to, and fails as Java does on one that is cut short. */
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case $word in
          -XX:ArchiveClassesAtExit=*) printf whole > "${word#*=}"; echo made >> "$JAVA_HOME/log" ;;
          -XX:SharedArchiveFile=*) [ "$(cat "${word#*=}")" = whole ] || exit 134; echo used >> "$JAVA_HOME/log" ;;
        esac
      done
      """;

  /** Types each line and a tab into a shell on a terminal, where Ctrl-T writes the line down. */
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      if [[ $1 == zsh ]]; then
        zpty shell zsh -f -i
        zpty -w shell 'note() { print -r -- $BUFFER >> lines; BUFFER= }; zle -N note; bindkey ^T note'
      else
        zpty shell bash --norc -i
        zpty -w shell $'bind -x \\'"\\\\C-t": echo "$READLINE_LINE" >> lines; READLINE_LINE=\\''
      fi
      shift
      zpty -w shell 'source ./yocto.bash'
      for line in "$@"; do zpty -w -n shell "$line"$'\\t\\C-t'; done
      zpty -w shell exit
      while zpty -r shell line; do :; done
      """;

  @TempDir Path folder;

  private void run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    for (String variable : List.of("HOME", "JAVA_HOME")) {
      builder.environment().put(variable, folder.toString());
    }
    builder.environment().put("YOCTO_CACHE", folder.resolve("the cache").toString());
    Child.finish(builder.start()).exits(0);
  }

  @Test
  void anArchiveThatIsCutShortIsMadeAgain() throws Exception {
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("yocto.jar"));
    Files.copy(Path.of("src/dist/bin/yocto"), bin.resolve("yocto"));
    assertTrue(Files.writeString(bin.resolve("java"), JAVA).toFile().setExecutable(true));
    List<String> launch = List.of("sh", "bin/yocto", "--version");

    run(launch);
    run(launch);
    for (String rest : List.of("wh", "")) {
      try (Stream<Path> archives = Files.list(folder.resolve("the cache"))) {
        Files.writeString(archives.findFirst().orElseThrow(), rest);
      }
      run(launch);
    }
    assertEquals(
        List.of("made", "used", "used", "made", "used", "made", "used"),
        Files.readAllLines(folder.resolve("log")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zsh", "bash"})
  void aTabCompletesCommandsOptionsValuesAndFiles(String shell) throws Exception {
    Session.run("completion", "-o", folder.resolve("yocto.bash")).exits(0);
    Files.createFile(folder.resolve("program.js"));
    List<String> command = new ArrayList<>(List.of("zsh", "-f", "-c", TYPIST, "typist", shell));
    command.addAll(
        List.of("yocto ana", "yocto analyze --sco", "yocto analyze --format sa", "yocto run prog"));
    run(command);
    assertEquals(
        List.of(
            "yocto analyze ",
            "yocto analyze --scope ",
            "yocto analyze --format sarif ",
            "yocto run program.js "),
        Files.readAllLines(folder.resolve("lines")));
  }
}
