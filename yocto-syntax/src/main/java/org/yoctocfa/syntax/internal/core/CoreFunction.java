package org.yoctocfa.syntax.internal.core;

import java.util.List;
import org.yoctocfa.syntax.Place;

/**
 * A function of the core: straight code with jumps. It starts at index 0. Only a loop jumps
 * backwards, to a head that the code above falls or jumps into, and a handler follows what it
 * protects. A resumable body may also jump into the middle of a loop, and then writes each live
 * register.
 */
public final class CoreFunction {
  /** How a function answers a call and {@code new}. */
  public enum Kind {
    /** The top level of the entry file or of a module. Called like a method. */
    SCRIPT,
    /** A plain function. {@code new} allocates its {@code this}; its closure has a prototype. */
    FUNCTION,
    /** An arrow, method, accessor or field initializer: no constructor. */
    METHOD,
    /**
     * The body of a generator or an async function, called each time that it resumes. It has
     * captured all its cells, and a cell that it declares replaces the closure's own.
     */
    RESUMABLE,
    /** Like {@code FUNCTION} under {@code new}, and a TypeError without. */
    BASE_CLASS,
    /** Under {@code new} it has no {@code this} and returns an object; a TypeError without. */
    DERIVED_CLASS,
    /** A built-in constructor: called, or under {@code new} like a derived class. */
    FACTORY;

    public boolean isConstructor() {
      return this != SCRIPT && this != METHOD && this != RESUMABLE;
    }

    public boolean needsNew() {
      return this == BASE_CLASS || this == DERIVED_CLASS;
    }

    public boolean allocatesThis() {
      return this == FUNCTION || this == BASE_CLASS;
    }
  }

  /** Who wrote a function. */
  public enum Author {
    /** It stands in the program's text, and is reported. A script is the user's too. */
    USER,
    /**
     * It holds the user's expressions but is no function of the text: a class's fields, a resumable
     * body.
     */
    IMPLICIT,
    /** The library, or lowering: an implicit constructor, a file's {@code require}. Transparent. */
    BUILT_IN
  }

  /**
   * What is known of a function without its code.
   *
   * @param name as JavaScript infers it, else empty
   * @param length its {@code length} property
   * @param text what its {@code toString} shows: for a constructor, the whole class
   */
  public record Header(
      Place place, Place text, String name, int length, Kind kind, Author author, boolean strict) {}

  /**
   * The variables that live in cells. An instruction's {@code cell} indexes {@code all}, which
   * holds first the {@code captured} ones of enclosing functions, then the function's own.
   */
  public record Cells(List<Variable> all, int captured) {}

  /**
   * What the initializers of a class's fields do to a new instance. The constructor calls them as
   * soon as it has one, in its first call on {@code this} that is not written.
   *
   * @param early the fields that they define before any code can look at the instance
   * @param useThis whether they may hand the instance on
   */
  public record ClassFields(List<String> early, boolean useThis) {
    public static final ClassFields NONE = new ClassFields(List.of(), true);
  }

  private final Header header;
  private final Cells cells;
  private final int registers;
  private final List<Instruction> code;
  private final int[] handlers;
  private final ClassFields classFields;

  public CoreFunction(
      Header header, Cells cells, int registers, List<Instruction> code, int[] handlers) {
    this(header, cells, registers, code, handlers, ClassFields.NONE);
  }

  public CoreFunction(
      Header header,
      Cells cells,
      int registers,
      List<Instruction> code,
      int[] handlers,
      ClassFields classFields) {
    this.header = header;
    this.classFields = classFields;
    this.cells = cells;
    this.registers = registers;
    this.code = List.copyOf(code);
    this.handlers = handlers.clone();
  }

  public Header header() {
    return header;
  }

  public Kind kind() {
    return header.kind();
  }

  public boolean isBuiltIn() {
    return header.author() == Author.BUILT_IN;
  }

  /** Whether it is a function of the program's text, which reports list. */
  public boolean isWritten() {
    return header.author() == Author.USER && header.kind() != Kind.SCRIPT;
  }

  /** Whether it is a module's code, which no analysis should copy for each of its users. */
  public boolean isModuleCode() {
    return header.kind() == Kind.SCRIPT && cells.captured() == 0;
  }

  public Cells cells() {
    return cells;
  }

  public ClassFields classFields() {
    return classFields;
  }

  /** How many registers a frame needs. */
  public int registers() {
    return registers;
  }

  public List<Instruction> code() {
    return code;
  }

  /** The index of the {@code Catch} that protects an instruction, or -1. */
  public int handler(int index) {
    return handlers[index];
  }

  @Override
  public String toString() {
    return header.name() + "@" + header.place();
  }
}
