package org.yoctocfa.analysis.internal.client.taint;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yoctocfa.syntax.Source;

/** Makes programs from the templates in {@code flows.txt}, with one statement on each line. */
final class FlowPrograms {
  private static final String PRELUDE =
      "const secret = source(), same = (x) => x, list = ['l']; let text = 't', count = 1,"
          + " box = { a: 'a', b: 'b' }, cell = () => 'c';"
          + " class Holder { #held; constructor(x) { this.#held = x; } read() { return this.#held; } }"
          + " class Heir extends Holder { get shown() { return super.read(); } }\n";
  private static final Pattern HOLE = Pattern.compile("#(statement|[snloyfkcv])");
  private static final int STATEMENTS = 4;

  private final Map<String, List<String>> templates = new HashMap<>();

  FlowPrograms() throws IOException {
    try (InputStream in = FlowPrograms.class.getResourceAsStream("flows.txt")) {
      List<String> sort = new ArrayList<>();
      for (String line :
          Source.read("flows.txt", Objects.requireNonNull(in)).text().lines().toList()) {
        if (line.matches("\\[(statement|\\w)]")) {
          sort = new ArrayList<>();
          templates.put(line.substring(1, line.length() - 1), sort);
        } else if (!line.isEmpty() && !line.startsWith("//")) {
          sort.add(line);
        }
      }
    }
  }

  /**
   * It calls {@code source} and {@code sink} without declaring them. A sink gets its line first.
   */
  String program(Random random) {
    StringBuilder text = new StringBuilder(PRELUDE);
    for (int line = 2; line < 2 + STATEMENTS; line++) {
      text.append(phrase("statement", 2 + random.nextInt(3), random).replace("LINE", "" + line))
          .append('\n');
    }
    return text.toString();
  }

  private String phrase(String sort, int depth, Random random) {
    List<String> all = Objects.requireNonNull(templates.get(sort));
    int count =
        depth > 0
            ? all.size()
            : (int) all.stream().takeWhile(one -> !HOLE.matcher(one).find()).count();
    return HOLE.matcher(all.get(random.nextInt(count)))
        .replaceAll(
            hole -> Matcher.quoteReplacement("(" + phrase(hole.group(1), depth - 1, random) + ")"));
  }
}
