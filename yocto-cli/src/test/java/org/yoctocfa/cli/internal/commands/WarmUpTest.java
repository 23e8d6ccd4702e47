package org.yoctocfa.cli.internal.commands;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  /** Under another name the launcher would still work, but start slowly and say nothing. */
  @Test
  void theLauncherNamesIt() throws IOException {
    assertTrue(Files.readString(Path.of("src/dist/bin/yocto")).contains(WarmUp.class.getName()));
  }
}
