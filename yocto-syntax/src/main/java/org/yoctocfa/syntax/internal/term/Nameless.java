package org.yoctocfa.syntax.internal.term;

import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.yoctocfa.syntax.internal.printer.Printer;

/** Writes a term with numbers for its bound variables, so that α-equivalent terms read the same. */
public final class Nameless {
  private final StringBuilder text = new StringBuilder();

  private Nameless() {}

  public static String of(Expr term) {
    Nameless nameless = new Nameless();
    nameless.write(term, HashTreePMap.empty(), 0);
    return nameless.text.toString();
  }

  private void write(Expr term, PMap<String, Integer> levels, int depth) {
    text.append('(').append(term.form().ordinal()).append(' ');
    switch (term.form()) {
      case VARIABLE ->
          text.append(levels.containsKey(term.name()) ? levels.get(term.name()) : term.name());
      case CONSTANT -> text.append(TermPrinter.whole(term));
      case MAP -> term.keys().forEach(key -> text.append(Printer.quoted(key.toString())));
      case UNARY, BINARY -> text.append(term.operator());
      default -> text.append(term.binders().size());
    }
    PMap<String, Integer> inside = levels;
    int deeper = depth;
    for (Binder binder : term.binders()) {
      inside = inside.plus(binder.name(), deeper++);
    }
    for (int i = 0; i < term.parts().size(); i++) {
      write(term.part(i), term.binds(i) ? inside : levels, deeper);
    }
    text.append(')');
  }
}
