package org.yoctocfa.bench.internal.programs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** The programs that {@code bench.programs} can name. */
public final class BenchPrograms {
  static final List<String> CLASSIC =
      List.of("eta", "blur", "kcfa2", "kcfa3", "mj09", "loop2", "sat", "church");

  /** Where each library lies in its WebJar. */
  private static final SortedMap<String, String> LIBRARIES =
      new TreeMap<>(
          Map.of(
              "deepmerge", "4.3.1/dist/cjs.js",
              "minimist", "1.2.8/index.js",
              "tinyqueue", "2.0.3/tinyqueue.js"));

  private static final String WORST_CASE = "worst-case:";
  private static final String COPIES = "copies:";

  private BenchPrograms() {}

  /** Replaces each group and folder by the programs in it, and checks that all can be read. */
  public static List<String> expand(List<String> names) throws IOException {
    List<String> programs = new ArrayList<>();
    for (String name : names) {
      if (name.equals("classic")) {
        programs.addAll(CLASSIC);
      } else if (name.equals("libraries")) {
        programs.addAll(LIBRARIES.keySet());
      } else if (!isOurs(name) && isFolderOfPrograms(Path.of(name))) {
        programs.addAll(scriptsIn(Path.of(name)));
      } else {
        programs.add(name);
      }
    }
    programs.forEach(BenchPrograms::parse);
    return programs;
  }

  public static Program parse(String name) {
    return Program.parse(source(name), Language.JS);
  }

  public static Source source(String name) {
    return isOurs(name) ? Source.of(name, text(name)) : file(name);
  }

  /** A short name for tables. */
  public static String label(String name) {
    return name.replaceFirst("(^|(?<=:))[^:]*[/\\\\]", "").replaceFirst("\\.js$", "");
  }

  private static boolean isOurs(String name) {
    return CLASSIC.contains(name)
        || LIBRARIES.containsKey(name)
        || name.startsWith(WORST_CASE)
        || name.startsWith(COPIES);
  }

  private static String text(String name) {
    String library = LIBRARIES.get(name);
    if (library != null) {
      return "var library = (function (module) {\nvar exports = module.exports;\n"
          + resource("/META-INF/resources/webjars/" + name + "/" + library)
          + "\nreturn module.exports;\n})({ exports: {} });\n"
          + resource(name + ".js");
    } else if (name.startsWith(WORST_CASE)) {
      return Families.worstCase(Settings.count(name.substring(WORST_CASE.length()), name));
    } else if (name.startsWith(COPIES)) {
      String[] parts = name.split(":", 3);
      if (parts.length < 3) {
        throw new BenchException("expected copies:N:PROGRAM, not " + name);
      }
      return Families.copies(Settings.count(parts[1], name), source(parts[2]).text());
    }
    return resource(name + ".js");
  }

  private static Source file(String name) {
    if (!Files.exists(Path.of(name))) {
      throw new BenchException(
          "%s is no file, and none of classic, libraries, %s, %s, worst-case:N and copies:N:PROGRAM"
              .formatted(name, String.join(", ", CLASSIC), String.join(", ", LIBRARIES.keySet())));
    }
    return Source.read(Path.of(name));
  }

  private static boolean isFolderOfPrograms(Path path) {
    return Files.isDirectory(path) && !Files.exists(path.resolve("package.json"));
  }

  private static List<String> scriptsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<String> scripts =
          files.map(Path::toString).filter(file -> file.endsWith(".js")).sorted().toList();
      if (scripts.isEmpty()) {
        throw new BenchException(folder + " holds no .js file");
      }
      return scripts;
    }
  }

  private static String resource(String path) {
    try (InputStream in = BenchPrograms.class.getResourceAsStream(path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
