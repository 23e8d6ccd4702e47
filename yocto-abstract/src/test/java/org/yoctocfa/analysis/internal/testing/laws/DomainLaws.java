package org.yoctocfa.analysis.internal.testing.laws;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.yoctocfa.analysis.Lattice;

/** Holds a composite domain to the {@link Laws} that the lattices of numbers and strings obey. */
public abstract class DomainLaws<D, C> {
  private static final int ROUNDS = 300;

  /** An abstract operation, and the results of the concrete one that it must cover. */
  public record Operation<D, C>(
      String name,
      java.util.function.BinaryOperator<D> apply,
      BiFunction<C, C, List<C>> concretely) {}

  protected abstract List<C> values();

  protected abstract D bottom();

  protected abstract D of(C value);

  /** It must give the very first argument if the second adds nothing: engines stop on that. */
  protected abstract D join(D old, D next, boolean widening);

  protected abstract boolean contains(D element, C value);

  /** Two elements are the same if their views are equal. */
  protected abstract Object view(D element);

  protected List<Operation<D, C>> operations() {
    return List.of();
  }

  /** Endless sequences of values, for widening to stop. */
  protected List<IntFunction<C>> chains() {
    return List.of();
  }

  /** Above all that the values and the operations lead to. */
  protected D top() {
    return values().stream().map(this::of).reduce(bottom(), (a, b) -> join(a, b, false));
  }

  /** Throws an AssertionError that names the broken law. */
  public final void check() {
    new Suite(new Adapter()).check(ROUNDS);
  }

  private final class Element {
    final D inner;
    final Object view;

    Element(D inner) {
      this.inner = inner;
      this.view = view(inner);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof DomainLaws<?, ?>.Element element && view.equals(element.view);
    }

    @Override
    public int hashCode() {
      return view.hashCode();
    }

    @Override
    public String toString() {
      return view.toString();
    }
  }

  private final class Adapter implements Lattice<Element, C> {
    private final Element bottom = new Element(DomainLaws.this.bottom());
    private final Element top = new Element(DomainLaws.this.top());
    private final Map<C, Element> singletons = new HashMap<>();

    @Override
    public String name() {
      return DomainLaws.this.getClass().getSimpleName();
    }

    @Override
    public Element bottom() {
      return bottom;
    }

    @Override
    public Element top() {
      return top;
    }

    @Override
    public Element of(C value) {
      return singletons.computeIfAbsent(value, unused -> new Element(DomainLaws.this.of(value)));
    }

    @Override
    public Element join(Element left, Element right) {
      return stable(left, DomainLaws.this.join(left.inner, right.inner, false));
    }

    @Override
    public Element widen(Element old, Element next) {
      return stable(old, DomainLaws.this.join(old.inner, next.inner, true));
    }

    private Element stable(Element old, D joined) {
      if (joined == old.inner) {
        return old;
      }
      Element grown = new Element(joined);
      assertNotEquals(old, grown, "a join that adds nothing gives a new element");
      return grown;
    }

    @Override
    public boolean contains(Element element, C value) {
      return DomainLaws.this.contains(element.inner, value);
    }
  }

  private final class Suite extends Laws<Element, C> {
    Suite(Adapter adapter) {
      super(adapter, values());
    }

    @Override
    List<Sample<Element, C>> operators(
        Sample<Element, C> left, Sample<Element, C> right, Element larger, Element wider) {
      List<Element> operands = List.of(left.element(), right.element(), larger, wider);
      List<C> rights = described(right);
      List<Sample<Element, C>> results = new ArrayList<>(List.of(left));
      for (Operation<D, C> operation : operations()) {
        List<C> expected = new ArrayList<>();
        for (C one : described(left)) {
          rights.forEach(other -> expected.addAll(operation.concretely.apply(one, other)));
        }
        results.add(
            operator(
                operation.name,
                (a, b) -> new Element(operation.apply.apply(a.inner, b.inner)),
                operands,
                expected));
      }
      return results;
    }

    @Override
    List<IntFunction<C>> chains() {
      return DomainLaws.this.chains();
    }

    @Override
    String showValue(C value) {
      return value.toString();
    }
  }
}
