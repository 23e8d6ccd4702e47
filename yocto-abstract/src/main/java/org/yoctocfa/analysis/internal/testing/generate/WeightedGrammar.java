package org.yoctocfa.analysis.internal.testing.generate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Weighted templates for each sort of phrase, read from a resource. {@code [sort]} starts a sort,
 * and each line below it is a weight and a template. In a template:
 *
 * <ul>
 *   <li>{@code #sort} is a phrase of that sort, and {@code \n} a line end;
 *   <li>{@code #1} is a fresh name, the same at each mention in one use of the template;
 *   <li>{@code #1:sort} also puts that name in scope for the rest of the template, and {@code
 *       #1!sort} does so for one that must not be assigned; a name that was mentioned before is not
 *       written again;
 *   <li>{@code #1^sort} and {@code #1~sort} do the same for what follows the template instead;
 *   <li>{@code #?sort} is a name in scope and {@code #=sort} one that may be assigned: without one,
 *       the template is not chosen, unless it is a whole program, which declares its own;
 *   <li>{@code #+sort} puts an empty name in scope, as a permit for {@code return} or {@code this};
 *   <li>{@code #-sort} hides the names of a sort, and {@code #.} goes back to the scope that the
 *       template started in;
 *   <li>what is between {@code #<} and {@code #>} is written as a string literal.
 * </ul>
 */
final class WeightedGrammar {
  /** What a stretch of a template stands for. */
  enum Role {
    TEXT,
    PHRASE,
    MENTION,
    BIND,
    EXPORT,
    USE,
    HIDE,
    RESET,
    QUOTE,
    UNQUOTE
  }

  /**
   * One stretch of a template.
   *
   * @param word the text itself, or a sort
   * @param name the number of a fresh name; 0 for the empty one
   */
  record Piece(Role role, String word, int name, boolean assignable) {}

  record Template(int weight, List<Piece> pieces) {}

  private static final Pattern HOLE =
      Pattern.compile("#(?:(\\d)(?:([:!^~])([a-z]+))?|([?=+-]?)([a-z]+)|[.<>])");

  private final Map<String, List<Template>> sorts = new HashMap<>();
  private final Map<Template, Integer> heights = new IdentityHashMap<>();

  /** Each later file adds to the sorts of those before it. */
  WeightedGrammar(List<String> files) {
    List<Template> current = new ArrayList<>();
    for (String line : files.stream().flatMap(file -> read(file).lines()).toList()) {
      if (line.startsWith("[")) {
        current =
            sorts.computeIfAbsent(line.substring(1, line.length() - 1), sort -> new ArrayList<>());
      } else if (!line.isEmpty() && !line.startsWith("//")) {
        int blank = line.indexOf(' ');
        int weight = Integer.parseInt(line.substring(0, blank));
        current.add(new Template(weight, pieces(line.substring(blank + 1).replace("\\n", "\n"))));
      }
    }
    measure();
  }

  List<Template> templates(String sort) {
    return Objects.requireNonNull(sorts.get(sort), sort);
  }

  List<Template> all() {
    return sorts.values().stream().flatMap(List::stream).toList();
  }

  /** How many levels of phrases a template needs below itself, when no name is in scope. */
  int height(Template template) {
    return Objects.requireNonNull(heights.get(template));
  }

  private void measure() {
    Map<String, Integer> least = new HashMap<>();
    for (int round = 0; round < sorts.size(); round++) {
      sorts.forEach(
          (sort, templates) -> {
            for (Template template : templates) {
              int height = 0;
              for (Piece piece : template.pieces) {
                if (piece.role == Role.PHRASE) {
                  height = Math.max(height, 1 + least.getOrDefault(piece.word, sorts.size()));
                }
              }
              heights.put(template, height);
              if (!needsName(template) || templates.stream().allMatch(WeightedGrammar::needsName)) {
                least.merge(sort, height, Math::min);
              }
            }
          });
    }
  }

  private static boolean needsName(Template template) {
    return template.pieces.stream().anyMatch(piece -> piece.role == Role.USE);
  }

  private static List<Piece> pieces(String template) {
    List<Piece> pieces = new ArrayList<>();
    Matcher hole = HOLE.matcher(template);
    int end = 0;
    while (hole.find()) {
      pieces.add(new Piece(Role.TEXT, template.substring(end, hole.start()), 0, false));
      pieces.add(piece(hole));
      end = hole.end();
    }
    pieces.add(new Piece(Role.TEXT, template.substring(end), 0, false));
    return pieces;
  }

  private static Piece piece(Matcher hole) {
    if (hole.group(1) != null) {
      int name = Integer.parseInt(hole.group(1));
      String mark = hole.group(2);
      if (mark == null) {
        return new Piece(Role.MENTION, "", name, false);
      }
      Role role = ":!".contains(mark) ? Role.BIND : Role.EXPORT;
      return new Piece(role, hole.group(3), name, ":^".contains(mark));
    } else if (hole.group(5) == null) {
      Role role =
          switch (hole.group()) {
            case "#<" -> Role.QUOTE;
            case "#>" -> Role.UNQUOTE;
            default -> Role.RESET;
          };
      return new Piece(role, "", 0, false);
    }
    Role role =
        switch (hole.group(4)) {
          case "" -> Role.PHRASE;
          case "+" -> Role.BIND;
          case "-" -> Role.HIDE;
          default -> Role.USE;
        };
    return new Piece(role, hole.group(5), 0, hole.group(4).equals("="));
  }

  private static String read(String language) {
    try (InputStream in = WeightedGrammar.class.getResourceAsStream(language + ".grammar")) {
      if (in == null) {
        throw new IllegalArgumentException("there is no generator for " + language);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
