package org.yoctocfa.concrete.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class IndexTest {
  private static final Path SOURCE =
      Path.of("src/main/resources", Index.class.getPackageName().replace('.', '/'), Index.FILE);

  @Test
  void theIndexLeadsFromEachNameToItsFile() throws IOException {
    Map<String, String> files = new TreeMap<>();
    new DeclarationFinder().all().forEach((name, place) -> files.put(name, place.source().name()));
    files.putAll(incompleteModels());
    StringBuilder expected = new StringBuilder();
    files.forEach((name, file) -> expected.append(name).append(' ').append(file).append('\n'));
    if (!expected.toString().equals(Resources.text(Index.FILE))) {
      Files.writeString(SOURCE, expected);
      fail(SOURCE + " was out of date and has been rewritten; commit it");
    }
    Index index = new Index(Index.FILE);
    files.forEach(
        (name, file) -> {
          assertEquals(file, index.get(name));
          assertNull(index.get(name + "!"));
        });
    assertNull(index.get(""));
  }

  @Test
  void whatMostProgramsLoadNeedsNothingFromNodesList() {
    Map<String, String> incomplete = incompleteModels();
    for (String name : "globalThis console Object Function Symbol String Error".split(" ")) {
      assertNull(incomplete.get(Index.INCOMPLETE + name));
      assertNull(incomplete.get(Index.INCOMPLETE + name + ".prototype"));
    }
  }

  /** Walks Node's list and the models side by side, from each global and module. */
  private static Map<String, String> incompleteModels() {
    ResourceLibrary library = new ResourceLibrary(name -> fail(name));
    NodeSurface surface = library.surface();
    Deque<Map.Entry<String, Builtin>> pending = new ArrayDeque<>();
    for (String line : Resources.text(NodeSurface.FILE).split("\n")) {
      String path = line.substring(0, line.indexOf(' '));
      if (!path.contains(".")) {
        pending.add(Map.entry(path, library.intrinsic(path)));
      }
    }
    Map<String, String> incomplete = new TreeMap<>();
    Set<Builtin> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      String path = pending.peek().getKey();
      Declared model = (Declared) pending.remove().getValue();
      if (surface.isStub(model) || !seen.add(model)) {
        continue;
      }
      if (!surface.gaps(model, path).isEmpty()) {
        incomplete.put(Index.INCOMPLETE + model.name(), path);
      }
      for (Stubs.Word word : surface.members(path)) {
        if (word.path() != null && model.declared(word.key()) instanceof Builtin member) {
          pending.add(Map.entry(word.path(), member));
        }
      }
    }
    return incomplete;
  }
}
