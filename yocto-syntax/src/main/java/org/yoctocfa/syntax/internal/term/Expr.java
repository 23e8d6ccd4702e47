package org.yoctocfa.syntax.internal.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.DeepStack;

/**
 * A node of a term. Every {@link Form} has the same shape, so substitution, contexts and graphs are
 * written once. Reduction shares subterms, and a walk may take exponential time; what the
 * interpreters ask at each step is therefore kept in the node. Equality is identity.
 */
public final class Expr implements Term {
  private static final Object NO_LABEL = "";

  private final Form form;
  private final Object label;
  private final List<Binder> binders;
  private final List<Expr> parts;
  private final Place place;
  private final @Nullable Expr original;
  private final PSet<String> free;
  private final int size;
  private final boolean value;
  private final boolean copyable;

  private Expr(
      Form form,
      Object label,
      List<Binder> binders,
      List<Expr> parts,
      Place place,
      @Nullable Expr original) {
    this.form = form;
    this.label = label;
    this.binders = binders;
    this.parts = parts;
    this.place = place;
    this.original = original;
    PSet<String> names = HashTreePSet.empty();
    if (form == Form.VARIABLE) {
      names = original == null ? names.plus((String) label) : original.free;
    }
    long nodes = 1;
    boolean values = form.isConstructor();
    boolean copyables = form.isConstructor();
    for (int i = 0; i < parts.size(); i++) {
      Expr part = parts.get(i);
      names = union(names, binds(i) ? withoutBinders(part.free) : part.free);
      nodes += part.size;
      values &= part.value;
      copyables &= part.copyable;
    }
    this.free = names;
    this.size = (int) Math.min(nodes, Integer.MAX_VALUE);
    this.value =
        values || form == Form.CONSTANT || form == Form.FUNCTION || form == Form.TYPE_ERROR;
    this.copyable = copyables || value || form == Form.VARIABLE;
  }

  public static Expr of(Form form, Place place, Expr... parts) {
    return labelled(form, NO_LABEL, place, List.of(parts));
  }

  public static Expr labelled(Form form, Object label, Place place, List<Expr> parts) {
    return new Expr(form, label, List.of(), List.copyOf(parts), place, null);
  }

  public static Expr binding(Form form, List<Binder> binders, Place place, List<Expr> parts) {
    return new Expr(form, NO_LABEL, List.copyOf(binders), List.copyOf(parts), place, null);
  }

  public static Expr variable(String name, Place place) {
    return labelled(Form.VARIABLE, name, place, List.of());
  }

  public static Expr constant(Object value, Place place) {
    return labelled(Form.CONSTANT, value, place, List.of());
  }

  /** This node over other binders and parts. */
  public Expr with(List<Binder> binders, List<Expr> parts) {
    return new Expr(form, label, List.copyOf(binders), List.copyOf(parts), place, original());
  }

  /** This node at another place. */
  Expr at(Place other) {
    return new Expr(form, label, binders, parts, other, original());
  }

  /** This node with one part replaced. */
  public Expr with(int index, Expr part) {
    Expr[] changed = parts.toArray(new Expr[0]);
    changed[index] = part;
    return with(binders, List.of(changed));
  }

  public Form form() {
    return form;
  }

  public boolean is(Form wanted) {
    return form == wanted;
  }

  public Object label() {
    return label;
  }

  /** The name of a variable. */
  public String name() {
    return (String) label;
  }

  public String operator() {
    return (String) label;
  }

  /** The keys of a map. */
  public List<?> keys() {
    return (List<?>) label;
  }

  public List<Binder> binders() {
    return binders;
  }

  /** The parameter of a function. */
  public Binder parameter() {
    return binders.get(binders.size() - 1);
  }

  /** Whether the binders reach into a part. */
  public boolean binds(int index) {
    return !binders.isEmpty() && (form != Form.CONST || index == 1);
  }

  public List<Expr> parts() {
    return parts;
  }

  public Expr part(int index) {
    return parts.get(index);
  }

  /** The body of a function or a letrec. */
  public Expr body() {
    return part(0);
  }

  public Expr callee() {
    return part(0);
  }

  public Expr argument() {
    return part(1);
  }

  /** This node as it was first made, before anything was substituted or reduced in it. */
  public Expr original() {
    return original == null ? this : original;
  }

  /** How many nodes it has when written out, up to the greatest int. */
  public int size() {
    return size;
  }

  /** The memory that this node may take beyond its parts, in units of about 20 bytes. */
  public int weight() {
    // A set of names shares all but one path of its tree with that of a part.
    int path = free.size() < 2 ? 0 : 32 - Integer.numberOfLeadingZeros(free.size());
    return 4 + parts.size() / 4 + 2 * path;
  }

  /** Whether a copy repeats no work: it is a value, but that variables may stand for elements. */
  public boolean isCopyable() {
    return copyable;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public PSet<String> freeVariables() {
    return free;
  }

  @Override
  public boolean isValue() {
    return value;
  }

  @Override
  public boolean isAlphaEquivalent(Term other) {
    return other instanceof Expr that
        && size == that.size
        && DeepStack.call(() -> Nameless.of(this).equals(Nameless.of(that)));
  }

  @Override
  public String toString() {
    return DeepStack.call(() -> TermPrinter.whole(this));
  }

  private PSet<String> withoutBinders(PSet<String> names) {
    PSet<String> rest = names;
    for (int i = 0; i < binders.size() && !rest.isEmpty(); i++) {
      rest = rest.minus(binders.get(i).name());
    }
    return rest;
  }

  private static PSet<String> union(PSet<String> a, PSet<String> b) {
    if (a.size() < b.size()) {
      return union(b, a);
    }
    if (b.isEmpty() || a == b) {
      return a;
    }
    // Unlike plusAll, this gives the very same set if it has the names already.
    PSet<String> all = a;
    for (String name : b) {
      all = all.contains(name) ? all : all.plus(name);
    }
    return all;
  }
}
