package org.yoctocfa.concrete.internal.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
 * node:name = Name = {             One object with several names, of which the last is its own.
 * };
 * </pre>
 */
final class DeclarationFinder {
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
  private final Set<String> filesRead = new HashSet<>();
  private @Nullable Index index;
  private boolean complete;

  /** The text that declares a name, if any does. */
  @Nullable Place find(String name) {
    Place indexed = findIndexed(name);
    return indexed != null ? indexed : all().get(name);
  }

  /** As {@link #find}, as far as the index and the files that have been read tell. */
  @Nullable Place findIndexed(String name) {
    if (!found.containsKey(name)) {
      String file = index().get(name);
      if (file != null) {
        read(file);
      }
    }
    return found.get(name);
  }

  Index index() {
    index = index == null ? new Index(Index.FILE) : index;
    return index;
  }

  /** Every declaration, by its name. */
  Map<String, Place> all() {
    if (!complete) {
      complete = true;
      for (String file : Resources.scripts()) {
        read(file);
      }
    }
    return found;
  }

  /** The names that a declaration gives, its own last. */
  static List<String> namesOf(Place declaration) {
    String text = declaration.source().text();
    int start = declaration.start();
    if (text.startsWith(FUNCTION, start)) {
      return List.of(text.substring(start + FUNCTION.length(), text.indexOf('(', start)));
    }
    List<String> names = new ArrayList<>(1);
    int end = text.indexOf(' ', start);
    while (Character.isLetter(text.charAt(start)) && text.startsWith(" = ", end)) {
      names.add(text.substring(start, end));
      start = end + " = ".length();
      end = text.indexOf(' ', start);
    }
    return names;
  }

  private void read(String file) {
    String text = filesRead.add(file) ? Resources.text(file) : null;
    if (text != null) {
      scan(Source.of(file, text));
    }
  }

  private void scan(Source source) {
    String text = source.text();
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf('\n', start);
      if (Character.isLetter(text.charAt(start))) {
        end = text.indexOf("\n}", start) + 2;
        Place declaration = new Place(source, start, end);
        for (String name : namesOf(declaration)) {
          if (found.put(name, declaration) != null) {
            throw new IllegalStateException(name + " is declared twice");
          }
        }
      }
      start = end + 1;
    }
  }
}
