package org.yoctocfa.syntax.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;

/**
 * A node of the syntax tree, after ESTree. Places are acorn's: a node leaves out the parentheses
 * around itself. Key maps by identity, since a record's {@code equals} walks the whole subtree.
 */
public sealed interface Node
    permits Expression,
        Statement,
        Pattern,
        Node.Script,
        Node.Key,
        Node.Member,
        Node.Declarator,
        Node.Case,
        Node.Catch,
        Node.PatternProperty {
  Place place();

  /** Directives stay in {@code body}, as expression statements. */
  record Script(Place place, List<Statement> body, boolean strict) implements Node {}

  /**
   * A property name. One that is not computed is a string or number literal, also for {@code a}.
   */
  record Key(Place place, Expression name, boolean computed) implements Node {}

  /**
   * An entry of an object literal or a class body. A spread and a static block lack a key; a field
   * may lack a value.
   */
  record Member(
      Place place, Kind kind, @Nullable Key key, @Nullable Expression value, boolean isStatic)
      implements Node {
    public enum Kind {
      /** {@code key: value} in a literal, {@code key = value} in a class. */
      FIELD,
      SHORTHAND,
      SPREAD,
      METHOD,
      GETTER,
      SETTER,
      CONSTRUCTOR,
      /** Its value is a function of the form of that name. */
      STATIC_BLOCK
    }

    /** Whether, in a class, it is run along with the fields. */
    public boolean initializes() {
      return kind == Kind.FIELD || kind == Kind.STATIC_BLOCK;
    }

    /** Whether the key is this name, and is not computed. */
    public boolean hasName(String name) {
      return key != null
          && !key.computed()
          && key.name() instanceof Expression.Literal literal
          && literal.value().equals(name);
    }
  }

  record Declarator(Place place, Pattern target, @Nullable Expression initializer)
      implements Node {}

  /** {@code default} has no test. */
  record Case(Place place, @Nullable Expression test, List<Statement> body) implements Node {}

  record Catch(Place place, @Nullable Pattern parameter, Statement.Block body) implements Node {}

  record PatternProperty(Place place, Key key, Pattern target) implements Node {}
}
