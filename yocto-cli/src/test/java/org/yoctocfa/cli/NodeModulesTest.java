package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Node's modules that both machines run. Beside each program lies what Node 22 prints for it. */
class NodeModulesTest {
  private static final Path FOLDER = Path.of("src/test/resources/node/pure");

  static List<Path> programs() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith("js")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aRunPrintsWhatNodeDoes(Path program) throws IOException {
    Path expected = Path.of(program.toString().replaceFirst("\\.\\w+$", ".out"));
    assertEquals(Files.readString(expected), Session.run("run", program).exits(0).out());
  }
}
