package org.yoctocfa.analysis;

import java.util.Set;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;
import org.yoctocfa.concrete.RunListener;

/**
 * What the calls of a function may do. Each read and write of an object or binding that is older
 * than the call is listed; those of what the call itself makes may be left out. Not for
 * implementing.
 */
public interface Effects {
  /** What may be read. The search for an inherited property reads each object that it passes. */
  Set<Location> reads();

  /** What may be assigned, defined or deleted. */
  Set<Location> writes();

  /** What may be made. */
  Set<AbstractObject> allocations();

  /**
   * Whether the world outside the program may be told or asked something, as by printing, files,
   * the clock and {@code Math.random}, or unknown code may run.
   */
  boolean usesHost();

  /**
   * A part of an abstract object.
   *
   * @param name of a variable or a property, and otherwise empty
   */
  record Location(AbstractObject object, Kind kind, String name) {
    /** Which part is meant. */
    public enum Kind {
      /** The value of a binding. A global variable is a property of the global object instead. */
      VARIABLE,
      /** The property of this name. */
      PROPERTY,
      /** Any property whose name is a number, such as an element. */
      ANY_INDEX,
      /** Any property whose name is a string, or the list of those names. */
      ANY_PROPERTY,
      /** Any property whose name is a symbol. */
      SYMBOL,
      /** What is no property: the prototype, a private field, the entries of a map, bytes. */
      INTERNAL
    }

    /** Whether an access in a run of the same program may be one of this location. */
    public boolean covers(RunListener.Access access) {
      boolean isProperty = access.kind() == RunListener.Access.Kind.PROPERTY;
      boolean samePart =
          switch (kind) {
            case VARIABLE -> access.kind() == RunListener.Access.Kind.VARIABLE;
            case PROPERTY -> isProperty && access.name().equals(name);
            case ANY_INDEX -> isProperty && Texts.isNumeric(access.name());
            case ANY_PROPERTY -> isProperty;
            case SYMBOL -> access.kind() == RunListener.Access.Kind.SYMBOL;
            case INTERNAL -> access.kind() == RunListener.Access.Kind.INTERNAL;
          };
      return samePart && object.covers(access.object());
    }

    @Override
    public String toString() {
      return switch (kind) {
        case VARIABLE -> object.text();
        case PROPERTY -> "property " + name + " of " + object.text();
        case ANY_INDEX -> "any element of " + object.text();
        case ANY_PROPERTY -> "any property of " + object.text();
        case SYMBOL -> "a symbol's property of " + object.text();
        case INTERNAL -> "the internals of " + object.text();
      };
    }
  }
}
