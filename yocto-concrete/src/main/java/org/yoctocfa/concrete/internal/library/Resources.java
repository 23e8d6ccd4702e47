package org.yoctocfa.concrete.internal.library;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The library's files, in a folder or in a jar. */
final class Resources {
  private Resources() {}

  static @Nullable String text(String file) {
    try (InputStream stream = Resources.class.getResourceAsStream(file)) {
      if (stream == null) {
        return null;
      }
      String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      // A checkout may have changed the line ends.
      return text.indexOf('\r') < 0 ? text : text.replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean inJar() {
    return index().getProtocol().equals("jar");
  }

  private static URL index() {
    return Objects.requireNonNull(Resources.class.getResource(Index.FILE));
  }

  /** The paths of all the JavaScript files, from the library's folder. */
  static List<String> scripts() {
    URL index = index();
    try {
      if (inJar()) {
        JarURLConnection jar = (JarURLConnection) index.openConnection();
        String folder = jar.getEntryName().replace(Index.FILE, "");
        return scripts(jar.getJarFile().stream().map(JarEntry::getName), folder);
      }
      Path folder = Path.of(index.toURI()).resolveSibling("");
      try (Stream<Path> paths = Files.walk(folder)) {
        return scripts(paths.map(Path::toString), folder + File.separator);
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the library beside " + index, e);
    }
  }

  private static List<String> scripts(Stream<String> paths, String folder) {
    return paths
        .filter(path -> path.startsWith(folder) && path.endsWith(".js"))
        .map(path -> path.substring(folder.length()).replace(File.separatorChar, '/'))
        .sorted()
        .toList();
  }
}
