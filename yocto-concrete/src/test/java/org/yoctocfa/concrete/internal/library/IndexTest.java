package org.yoctocfa.concrete.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class IndexTest {
  private static final Path SOURCE =
      Path.of("src/main/resources", Index.class.getPackageName().replace('.', '/'), Index.FILE);

  @Test
  void theIndexLeadsFromEachNameToItsFile() throws IOException {
    Map<String, String> files = new TreeMap<>();
    new Declarations().all().forEach((name, place) -> files.put(name, place.source().name()));
    StringBuilder expected = new StringBuilder();
    files.forEach((name, file) -> expected.append(name).append(' ').append(file).append('\n'));
    if (!expected.toString().equals(Resources.text(Index.FILE))) {
      Files.writeString(SOURCE, expected);
      fail(SOURCE + " was out of date and has been rewritten; commit it");
    }
    Index index = new Index();
    files.forEach(
        (name, file) -> {
          assertEquals(file, index.fileOf(name));
          assertNull(index.fileOf(name + "!"));
        });
    assertNull(index.fileOf(""));
  }
}
