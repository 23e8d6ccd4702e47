package org.yoctocfa.analysis.internal.testing.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.yoctocfa.analysis.internal.testing.generate.WeightedGrammar.Piece;
import org.yoctocfa.analysis.internal.testing.generate.WeightedGrammar.Role;
import org.yoctocfa.analysis.internal.testing.generate.WeightedGrammar.Template;
import org.yoctocfa.syntax.Language;

/** Makes well-scoped programs of one language from its grammar. Safe to share between threads. */
public final class Generator {
  /** The sorts whose declarations are in scope after them, and not only within them. */
  private static final Set<String> DECLARING =
      Set.of("declaration", "top", "numbers", "sharing", "parameters", "subject", "maker");

  private static final List<String> JAVASCRIPT =
      List.of("js", "js-binary", "js-classes", "js-dynamic", "js-jobs", "js-suspension");

  private static final String PROGRAM = "program";
  private static final int DEPTH = 8;

  private record Name(String text, String sort, boolean assignable) {}

  private final WeightedGrammar grammar;

  public Generator(Language language) {
    this(language == Language.JS ? JAVASCRIPT : List.of(language.toString()));
  }

  private Generator(List<String> files) {
    this.grammar = new WeightedGrammar(files);
  }

  /** Of JavaScript programs that call the global function {@code unknown}. */
  public static Generator withUnknownCode() {
    List<String> files = new ArrayList<>(JAVASCRIPT);
    files.add("unknown");
    return new Generator(files);
  }

  public String program(RandomGenerator random) {
    return program(random, template -> {});
  }

  /** The templates that none of so many programs uses. */
  List<Template> unused(RandomGenerator random, int programs) {
    Set<Template> used = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < programs; i++) {
      program(random, used::add);
    }
    return grammar.all().stream().filter(template -> !used.contains(template)).toList();
  }

  private String program(RandomGenerator random, Consumer<Template> used) {
    Derivation derivation = new Derivation(random, used);
    derivation.phrase(PROGRAM, List.of(), DEPTH);
    return derivation.text.append('\n').toString();
  }

  private static String quoted(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
  }

  private final class Derivation {
    private final RandomGenerator random;
    private final Consumer<Template> used;
    private final StringBuilder text = new StringBuilder();
    private int names;

    Derivation(RandomGenerator random, Consumer<Template> used) {
      this.random = random;
      this.used = used;
    }

    /** Writes a phrase, and returns the names that it declares for what follows. */
    List<Name> phrase(String sort, List<Name> outer, int depth) {
      List<Name> scope = new ArrayList<>(outer);
      List<Name> exported = new ArrayList<>();
      Map<Integer, String> fresh = new HashMap<>(Map.of(0, ""));
      int quoteStart = 0;
      Template template = choose(sort, outer, depth);
      used.accept(template);
      for (Piece piece : template.pieces()) {
        switch (piece.role()) {
          case TEXT -> text.append(piece.word());
          case PHRASE -> {
            List<Name> declared = phrase(piece.word(), scope, depth - 1 - random.nextInt(3) / 2);
            scope.addAll(declared);
            if (sort.equals("top")) {
              exported.addAll(piece.word().equals("declaration") ? declared : List.of());
            }
          }
          case MENTION, BIND, EXPORT -> {
            boolean silent = piece.role() != Role.MENTION && fresh.containsKey(piece.name());
            String name = fresh.computeIfAbsent(piece.name(), unused -> "x" + ++names);
            text.append(silent ? "" : name);
            if (piece.role() != Role.MENTION) {
              (piece.role() == Role.BIND || sort.equals(PROGRAM) ? scope : exported)
                  .add(new Name(name, piece.word(), piece.assignable()));
            }
          }
          case USE -> text.append(recent(usable(piece, scope)).text);
          case HIDE -> scope.removeIf(name -> name.sort.equals(piece.word()));
          case RESET -> scope = new ArrayList<>(outer);
          case QUOTE -> quoteStart = text.length();
          case UNQUOTE ->
              text.replace(quoteStart, text.length(), quoted(text.substring(quoteStart)));
        }
      }
      return DECLARING.contains(sort) ? exported : List.of();
    }

    /** One of the templates that fit the depth, or else of the lowest. */
    private Template choose(String sort, List<Name> scope, int depth) {
      List<Template> possible = new ArrayList<>();
      int lowest = Integer.MAX_VALUE;
      for (Template template : grammar.templates(sort)) {
        if (sort.equals(PROGRAM) || hasNames(template, scope)) {
          possible.add(template);
          lowest = Math.min(lowest, grammar.height(template));
        }
      }
      int most = Math.max(depth, lowest);
      possible.removeIf(template -> grammar.height(template) > most);
      int ticket = random.nextInt(possible.stream().mapToInt(Template::weight).sum());
      int index = 0;
      while (ticket >= possible.get(index).weight()) {
        ticket -= possible.get(index++).weight();
      }
      return possible.get(index);
    }

    private boolean hasNames(Template template, List<Name> scope) {
      for (Piece piece : template.pieces()) {
        if (piece.role() == Role.USE && usable(piece, scope).isEmpty()) {
          return false;
        }
      }
      return true;
    }

    private List<Name> usable(Piece use, List<Name> scope) {
      List<Name> usable = new ArrayList<>();
      for (Name name : scope) {
        if (name.sort.equals(use.word()) && (name.assignable || !use.assignable())) {
          usable.add(name);
        }
      }
      return usable;
    }

    /** Leans to the names declared last, so that parameters get used. */
    private Name recent(List<Name> names) {
      return names.get(Math.max(random.nextInt(names.size()), random.nextInt(names.size())));
    }
  }
}
