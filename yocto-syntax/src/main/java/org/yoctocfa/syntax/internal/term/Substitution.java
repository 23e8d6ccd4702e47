package org.yoctocfa.syntax.internal.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/** Substitution that avoids capture. It rebuilds only the paths that lead to a replaced name. */
public final class Substitution {
  private final IntConsumer work;

  /** The listener is told the {@linkplain Expr#weight weight} of each node that is rebuilt. */
  public Substitution(IntConsumer work) {
    this.work = work;
  }

  /** {@code term[name ← replacement]}. */
  public Expr apply(Expr term, String name, Expr replacement) {
    return replace(
        term, HashTreePMap.singleton(name, use -> replacement), replacement.freeVariables());
  }

  /** Replaces several names at once. */
  public Expr apply(Expr term, Map<String, Expr> replacements) {
    Map<String, UnaryOperator<Expr>> uses = new HashMap<>();
    Set<String> incoming = new HashSet<>();
    replacements.forEach(
        (name, replacement) -> {
          uses.put(name, use -> replacement);
          incoming.addAll(replacement.freeVariables());
        });
    return replace(term, HashTreePMap.from(uses), incoming);
  }

  /** Gives other names to some binders of a node, and to their uses. The names must be fresh. */
  public Expr rename(Expr term, Map<String, String> names) {
    if (names.isEmpty()) {
      return term;
    }
    PMap<String, UnaryOperator<Expr>> uses = HashTreePMap.empty();
    List<Binder> binders = new ArrayList<>();
    for (Binder binder : term.binders()) {
      String name = names.get(binder.name());
      binders.add(name == null ? binder : new Binder(name, binder.place()));
      if (name != null) {
        Expr variable = Expr.variable(name, binder.place());
        uses = uses.plus(binder.name(), use -> counted(variable.at(use.place())));
      }
    }
    Set<String> incoming = Set.copyOf(names.values());
    List<Expr> parts = new ArrayList<>(term.parts());
    for (int i = 0; i < parts.size(); i++) {
      if (term.binds(i)) {
        parts.set(i, replace(parts.get(i), uses, incoming));
      }
    }
    return counted(term.with(binders, parts));
  }

  private Expr replace(Expr term, PMap<String, UnaryOperator<Expr>> uses, Set<String> incoming) {
    if (term.is(Form.VARIABLE)) {
      UnaryOperator<Expr> replacement = uses.get(term.name());
      return replacement == null ? term : replacement.apply(term);
    }
    if (!overlap(term.freeVariables(), uses.keySet())) {
      return term;
    }
    PMap<String, UnaryOperator<Expr>> inside = uses;
    for (Binder binder : term.binders()) {
      inside = inside.minus(binder.name());
    }
    Expr safe =
        incoming.isEmpty() || term.binders().isEmpty()
            ? term
            : rename(term, escapes(term, inside.keySet(), incoming));
    Expr[] parts = new Expr[safe.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = replace(safe.part(i), safe.binds(i) ? inside : uses, incoming);
    }
    return counted(safe.with(safe.binders(), List.of(parts)));
  }

  private Expr counted(Expr node) {
    work.accept(node.weight());
    return node;
  }

  /** A fresh name for each binder that would capture an incoming one. */
  private static Map<String, String> escapes(
      Expr term, Set<String> replaced, Set<String> incoming) {
    Map<String, String> names = new HashMap<>();
    for (Binder binder : term.binders()) {
      if (incoming.contains(binder.name()) && scopeUses(term, replaced)) {
        String fresh;
        int suffix = 1;
        do {
          fresh = binder.name() + suffix++;
        } while (incoming.contains(fresh)
            || replaced.contains(fresh)
            || names.containsValue(fresh)
            || declares(term, fresh)
            || scopeUses(term, Set.of(fresh)));
        names.put(binder.name(), fresh);
      }
    }
    return names;
  }

  private static boolean declares(Expr term, String name) {
    return term.binders().stream().anyMatch(binder -> binder.name().equals(name));
  }

  private static boolean scopeUses(Expr term, Set<String> names) {
    for (int i = 0; i < term.parts().size(); i++) {
      if (term.binds(i) && overlap(term.part(i).freeVariables(), names)) {
        return true;
      }
    }
    return false;
  }

  private static boolean overlap(Set<String> a, Set<String> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return false;
    }
    // Of two sets, disjoint() walks the second.
    return !(a.size() < b.size() ? Collections.disjoint(b, a) : Collections.disjoint(a, b));
  }
}
