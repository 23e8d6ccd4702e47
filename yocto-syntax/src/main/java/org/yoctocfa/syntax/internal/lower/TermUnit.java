package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/**
 * A program of {@code yocto} or {@code javascripty} on its way to the core. Neither means quite
 * what it would as JavaScript: there are no globals, a {@code const} is not recursive, and
 * JavaScripty has conversions and type errors of its own. So they are lowered from their terms.
 */
final class TermUnit {
  final Lowering.Options options;

  /** In {@code yocto} every value is a function, so no call can be a type error. */
  final boolean onlyFunctions;

  final List<CoreFunction> functions = new ArrayList<>();

  private final Expr program;
  private final Source source;
  private final Map<Binder, Variable> variables = new IdentityHashMap<>();
  private final Set<Binder> captured = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Place, Variable> declared = new HashMap<>();
  private final Map<Place, Place> occurrences = new LinkedHashMap<>();
  private final List<Place> calls = new ArrayList<>();
  private final Set<Object> literals = new LinkedHashSet<>();

  TermUnit(ParsedProgram parsed, Lowering.Options options) {
    this.options = options;
    this.onlyFunctions = parsed.language() == Language.YOCTO;
    this.program = (Expr) Term.of(parsed);
    this.source = parsed.source();
    resolve(program, HashTreePMap.empty());
  }

  CoreProgram lower() {
    CoreFunction main =
        TermBody.script(this, program, new Place(source, 0, source.text().length()));
    return new CoreProgram(
        main,
        List.of(source),
        inOrder(functions, function -> function.header().place()),
        inOrder(calls, call -> call),
        inOrder(declared.values(), Variable::place),
        Collections.unmodifiableSet(literals),
        (loader, texts) -> {
          throw new IllegalStateException("a term loads no code");
        });
  }

  Map<Place, Place> occurrences() {
    return occurrences;
  }

  Variable variable(Binder binder) {
    return Objects.requireNonNull(variables.get(binder));
  }

  boolean needsCell(Binder binder) {
    return options.heapLocals() || captured.contains(binder);
  }

  /** The binders whose cells a function's closures keep, in the order of the text. */
  List<Binder> captures(Expr function, Map<String, Binder> scope) {
    Set<String> names = options.wholeScope() ? scope.keySet() : function.freeVariables();
    return inOrder(names.stream().map(scope::get).filter(Objects::nonNull).toList(), Binder::place);
  }

  private void resolve(Expr term, PMap<String, Binder> scope) {
    switch (term.form()) {
      case VARIABLE ->
          Optional.ofNullable(scope.get(term.name()))
              .ifPresent(binder -> occurrences.put(term.place(), binder.place()));
      case FUNCTION -> captured.addAll(captures(term, scope));
      case CALL -> calls.add(term.place());
      default -> {
        if (term.is(Form.CONSTANT)
            && (term.label() instanceof Double || term.label() instanceof String)) {
          literals.add(term.label());
        }
      }
    }
    PMap<String, Binder> inside = scope;
    for (Binder binder : term.binders()) {
      Variable variable = new Variable(binder.name(), binder.place(), true);
      variables.put(binder, variable);
      // The name in a function statement declares two variables, of which the outer is reported.
      declared.putIfAbsent(binder.place(), variable);
      occurrences.put(binder.place(), binder.place());
      inside = inside.plus(binder.name(), binder);
    }
    for (int i = 0; i < term.parts().size(); i++) {
      resolve(term.part(i), term.binds(i) ? inside : scope);
    }
  }

  private static <T> List<T> inOrder(Collection<T> items, Function<T, Place> place) {
    return items.stream()
        .sorted(Comparator.comparingLong(item -> Lowering.rank(place.apply(item))))
        .toList();
  }
}
