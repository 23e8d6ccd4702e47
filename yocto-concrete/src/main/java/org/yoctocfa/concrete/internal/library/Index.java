package org.yoctocfa.concrete.internal.library;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Says which file declares a name. It has a line "name file" for each, sorted, and is searched in
 * place, because to parse it would take longer than most programs run. It is only a hint: a name
 * that it lacks or misplaces is looked for in all the files.
 */
final class Index {
  static final String FILE = "index.txt";

  private final String text = Objects.requireNonNull(Resources.text(FILE), FILE);

  @Nullable String fileOf(String name) {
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
