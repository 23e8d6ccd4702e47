package org.yoctocfa.syntax.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;

/** What can be bound or assigned. */
public sealed interface Pattern extends Node
    permits Expression.Identifier,
        Expression.Access,
        Pattern.OfArray,
        Pattern.OfObject,
        Pattern.WithDefault,
        Pattern.OfCall,
        Pattern.Hole {
  record OfArray(Place place, List<Pattern> elements, @Nullable Pattern rest) implements Pattern {}

  record OfObject(Place place, List<Node.PatternProperty> properties, @Nullable Pattern rest)
      implements Pattern {}

  record WithDefault(Place place, Pattern target, Expression fallback) implements Pattern {}

  /**
   * A call as the whole target of {@code =}, {@code +=}, {@code ++} or a loop, which old pages rely
   * on being parsed. The call is made, and then a ReferenceError is thrown.
   */
  record OfCall(Place place, Expression.Call call) implements Pattern {}

  /** A skipped element of an array pattern. */
  record Hole(Place place) implements Pattern {}
}
