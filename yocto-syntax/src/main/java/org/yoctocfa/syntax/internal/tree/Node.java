package org.yoctocfa.syntax.internal.tree;

import java.util.List;
import java.util.Map;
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
        Node.PatternProperty,
        Node.ModuleRequest,
        Node.ImportSpecifier,
        Node.ExportSpecifier {
  Place place();

  /**
   * Directives stay in {@code body}, as expression statements. {@code module} marks an ES module.
   */
  record Script(Place place, List<Statement> body, boolean strict, boolean module) implements Node {
    public Script(Place place, List<Statement> body, boolean strict) {
      this(place, body, strict, false);
    }
  }

  /**
   * A property name. One that is not computed is a private name, or a string or number literal,
   * also for {@code a}. A BigInt is given as the string of its digits.
   */
  record Key(Place place, Expression name, boolean computed) implements Node {
    public boolean isPrivate() {
      return name instanceof Expression.PrivateName;
    }
  }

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

    public boolean isPrivate() {
      return key != null && key.isPrivate();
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

  /** What follows {@code from}. The place is that of the string. Attributes are in source order. */
  record ModuleRequest(Place place, String specifier, Map<String, String> attributes)
      implements Node {}

  /** {@code imported} is "default" for {@code import a}, and null for {@code import * as a}. */
  record ImportSpecifier(Place place, @Nullable String imported, Expression.Identifier local)
      implements Node {}

  /**
   * {@code local as exported}. In an export {@code from} another module, {@code local} is no
   * variable but a name that the other exports, which may be any string.
   */
  record ExportSpecifier(Place place, Expression.Identifier local, String exported)
      implements Node {}
}
