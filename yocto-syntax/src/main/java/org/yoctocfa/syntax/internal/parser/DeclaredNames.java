package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that the open scopes of one function declare, kept to find those declared twice. */
final class DeclaredNames {
  /** How a name is declared. */
  enum Kind {
    /** Also a function at the top of a function or script. */
    VAR,
    /** Also a name in the pattern of a {@code catch}. */
    PARAMETER,
    LEXICAL,
    /** A function in a block of sloppy code, which may be repeated. */
    SLOPPY_FUNCTION,
    /** The plain parameter of a {@code catch}, which a {@code var} may share. */
    CAUGHT
  }

  /** A scope holds its names but for each {@code var}, which rises through it. */
  private record Scope(Map<String, Kind> kinds, int varsBefore) {}

  private final List<Scope> scopes = new ArrayList<>();

  /** For each name, how many {@code var} declarations came before its latest. */
  private final Map<String, Integer> latestVar = new HashMap<>();

  /** For each name, how many of the open scopes would not let a {@code var} rise through. */
  private final Map<String, Integer> barriers = new HashMap<>();

  private int vars;

  DeclaredNames() {
    open();
  }

  void open() {
    scopes.add(new Scope(new HashMap<>(), vars));
  }

  void close() {
    for (Map.Entry<String, Kind> entry : innermost().kinds().entrySet()) {
      countBarrier(entry.getKey(), entry.getValue(), -1);
    }
    scopes.remove(scopes.size() - 1);
  }

  boolean isTop() {
    return scopes.size() == 1;
  }

  /** Whether the innermost scope declares a name, or a {@code var} of it has risen through. */
  boolean has(String name) {
    return innermost().kinds().containsKey(name)
        || latestVar.getOrDefault(name, -1) >= innermost().varsBefore();
  }

  /** Records a declaration, and says whether it is allowed. */
  boolean declare(String name, Kind kind) {
    if (kind == Kind.VAR) {
      latestVar.put(name, vars++);
      return barriers.getOrDefault(name, 0) == 0;
    } else if (has(name)) {
      return innermost().kinds().get(name) == kind
          && (kind == Kind.SLOPPY_FUNCTION || kind == Kind.PARAMETER);
    }
    innermost().kinds().put(name, kind);
    countBarrier(name, kind, 1);
    return true;
  }

  private void countBarrier(String name, Kind kind, int change) {
    if (kind != Kind.CAUGHT && !(kind == Kind.PARAMETER && isTop())) {
      barriers.put(name, barriers.getOrDefault(name, 0) + change);
    }
  }

  private Scope innermost() {
    return scopes.get(scopes.size() - 1);
  }
}
