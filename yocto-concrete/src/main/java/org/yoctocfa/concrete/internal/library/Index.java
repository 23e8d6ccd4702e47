package org.yoctocfa.concrete.internal.library;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sorted file with a line "name text" for each name. It is searched in place, because to parse it
 * would take longer than most programs run.
 *
 * <p>The library's own index has a line "name file" for each declaration. That is only a hint: a
 * name that it lacks or misplaces is looked for in all the files. It also has a line "=name path"
 * for each model that lacks members of the object at that path of the {@link NodeSurface}, so that
 * a program which uses complete models alone never reads Node's list.
 */
final class Index {
  static final String FILE = "index.txt";
  static final String INCOMPLETE = "=";

  private final String text;

  Index(String file) {
    text = Objects.requireNonNull(Resources.text(file), file);
  }

  @Nullable String get(String name) {
    int low = 0;
    int high = text.length();
    while (low < high) {
      int start = text.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
      int space = text.indexOf(' ', start);
      int end = text.indexOf('\n', space);
      int order = name.compareTo(text.substring(start, space));
      if (order == 0) {
        return text.substring(space + 1, end);
      } else if (order < 0) {
        high = start;
      } else {
        low = end + 1;
      }
    }
    return null;
  }
}
