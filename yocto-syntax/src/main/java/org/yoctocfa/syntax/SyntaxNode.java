package org.yoctocfa.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A node of a file's syntax tree, with the types and field names of ESTree. A node's place leaves
 * out the parentheses around it. The function of a method starts at its key or modifier, as in
 * reports. Immutable, compared by identity, and not for implementing.
 */
public interface SyntaxNode {
  /** Such as {@code CallExpression}. */
  String type();

  /** Its whole text. */
  Place place();

  /** Empty for the {@code Program}. */
  Optional<SyntaxNode> parent();

  /** The nodes directly below it, in the order of the text. */
  List<SyntaxNode> children();

  /** The nodes in a field, such as {@code arguments}, but for the holes of an array. */
  List<SyntaxNode> children(String field);

  /** The node in a field, such as {@code callee}; empty if there is none. */
  default Optional<SyntaxNode> child(String field) {
    return children(field).stream().findFirst();
  }

  /**
   * A field that is no node, such as {@code name}, {@code operator}, {@code computed} or a
   * literal's {@code value}: a String, Boolean, Double or BigInteger. Empty if it is missing or
   * null. A regular expression has {@code pattern} and {@code flags}, a template element {@code
   * raw} and {@code cooked}.
   */
  Optional<Object> attribute(String field);

  /** This node and all below it, each before its children. */
  List<SyntaxNode> descendants();

  /** Those of the {@link #descendants} that have a type. */
  default List<SyntaxNode> descendants(String type) {
    return descendants().stream().filter(node -> node.type().equals(type)).toList();
  }
}
