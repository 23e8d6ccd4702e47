package org.yoctocfa.concrete.internal.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * Finds the declarations in the library's files without parsing them, and reads no more files than
 * it must. A declaration starts at the margin, and is one of:
 *
 * <pre>
 * function name(parameters) {      A function that is no constructor.
 * }
 * Name = {                         An object; see DeclarationReader for its members.
 * };
 * Name = $absent`words`;           An object that is not modelled; see absent.js.
 * </pre>
 */
final class Declarations {
  /** The more programs need a file, the earlier it stands. */
  static final List<String> FILES =
      List.of(
          "globalThis",
          "Object",
          "Function",
          "Symbol",
          "console",
          "conversions",
          "Array",
          "arrays",
          "operators",
          "Error",
          "lowering",
          "iterators",
          "String",
          "Math",
          "descriptors",
          "Number",
          "Boolean",
          "collections",
          "JSON",
          "RegExp",
          "matching");

  private static final String FUNCTION = "function ";

  private final Map<String, Place> found = new HashMap<>();
  private final Set<String> unread;

  Declarations() {
    this(FILES);
  }

  Declarations(List<String> files) {
    unread = new LinkedHashSet<>(files);
  }

  /** The text that declares a name, if any does. */
  @Nullable Place find(String name) {
    int dot = name.indexOf('.');
    String namesake = dot < 0 ? name : name.substring(0, dot);
    while (!found.containsKey(name) && !unread.isEmpty()) {
      String file = unread.contains(namesake) ? namesake : unread.iterator().next();
      unread.remove(file);
      index(read(file + ".js"));
    }
    return found.get(name);
  }

  /** Every name that is declared. */
  Set<String> all() {
    find("");
    return found.keySet();
  }

  private void index(Source source) {
    String text = source.text();
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf('\n', start);
      if (Character.isLetter(text.charAt(start))) {
        boolean function = text.startsWith(FUNCTION, start);
        String name =
            function
                ? text.substring(start + FUNCTION.length(), text.indexOf('(', start))
                : text.substring(start, text.indexOf(' ', start));
        boolean absent = !function && text.charAt(end - 1) != '{';
        end = text.indexOf(absent ? "`;" : "\n}", start) + 2;
        if (found.put(name, new Place(source, start, end)) != null) {
          throw new IllegalStateException(name + " is declared twice");
        }
      }
      start = end + 1;
    }
  }

  private static Source read(String file) {
    try (InputStream stream = Declarations.class.getResourceAsStream(file)) {
      byte[] bytes = Objects.requireNonNull(stream, file).readAllBytes();
      String text = new String(bytes, StandardCharsets.UTF_8);
      // A checkout may have changed the line ends.
      return Source.of(file, text.indexOf('\r') < 0 ? text : text.replace("\r", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
