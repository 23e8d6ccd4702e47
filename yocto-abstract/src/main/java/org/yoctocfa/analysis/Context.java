package org.yoctocfa.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What tells the activations of one closure apart: a list of anything, the newest first. */
public record Context(List<Object> elements) {
  /** The context that a program starts in. */
  public static final Context EMPTY = new Context(List.of());

  /** Copies the elements, which must be immutable, with {@code equals} and {@code hashCode}. */
  public Context {
    elements = List.copyOf(elements);
  }

  /** This context with an element in front, cut to at most {@code depth} elements. */
  public Context push(Object element, int depth) {
    List<Object> longer = new ArrayList<>(elements.size() + 1);
    longer.add(element);
    longer.addAll(elements);
    return new Context(longer.subList(0, Math.min(depth, longer.size())));
  }

  @Override
  public String toString() {
    return elements.toString();
  }

  // Written out, since the generated ones are linked at run time, which slows start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Context context && elements.equals(context.elements);
  }

  @Override
  public int hashCode() {
    return elements.hashCode();
  }
}
