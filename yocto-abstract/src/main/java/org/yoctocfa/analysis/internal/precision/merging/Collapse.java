package org.yoctocfa.analysis.internal.precision.merging;

import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.KeyCases;
import org.yoctocfa.analysis.internal.solver.global.Merging;
import org.yoctocfa.analysis.internal.solver.global.Summaries;

/**
 * Ends a hopeless analysis quickly. Once an unknown name has led from the program's objects to the
 * built-ins, nearly everything flows everywhere. A set that mixes the two then collapses to top:
 * one summary object for objects of any kind.
 */
public final class Collapse implements Merging {
  private final Merging inner;
  private final int limit;
  private final AnalysisTables tables;
  private final Summaries summaries;

  /**
   * Built-ins that only pass as data do no harm. Once many are called or overwritten, all is lost.
   */
  private boolean builtInsAreUsed;

  public Collapse(Merging inner, int limit, AnalysisTables tables, Summaries summaries) {
    this.inner = inner;
    this.limit = limit;
    this.tables = tables;
    this.summaries = summaries;
  }

  /** Top has the keys of all objects and passes them on to each, so none are listed any more. */
  public static KeyCases withoutListing(KeyCases inner, AnalysisTables tables) {
    return new KeyCases() {
      @Override
      public boolean separatesKeys() {
        return inner.separatesKeys();
      }

      @Override
      public boolean listsKeys() {
        return !tables.facts().hasCollapsed();
      }

      @Override
      public List<Entry> entries(List<Key> keys, Value value) {
        return inner.entries(keys, value);
      }
    };
  }

  @Override
  public void used(Address address) {
    builtInsAreUsed |= address.isSummary() && Addresses.holdsBuiltIns(address);
  }

  @Override
  public Value merge(Value old, Value next, boolean widening) {
    if (!builtInsAreUsed) {
      return inner.merge(old, next, widening);
    }
    AddressSet all = old.objects().union(next.objects());
    if (all == old.objects()) {
      return inner.merge(old, next, widening);
    } else if (!isHopeless(all)) {
      Value merged = inner.merge(old, next, widening);
      if (!mixesBuiltIns(merged.objects())) {
        return merged;
      }
    }
    all = collapse(all);
    // What may be nearly any object is not worth narrowing down in its primitives either.
    Domain domain = tables.domain();
    Value more = domain.join(domain.anyPrimitive(), next.onlySymbols());
    return domain.merge(old, more, widening, all.equals(old.objects()) ? old.objects() : all);
  }

  /** Once the global object has collapsed, nearly all else will: the sooner the better. */
  private boolean isHopeless(AddressSet set) {
    boolean hopeless =
        set.isTop() || (set.size() > 1 && summaries.of(tables.addresses().global()) != null);
    // A member of top can join no other summary object, so nothing else makes a set of them small.
    for (int i = 0; !hopeless && set.size() > limit && i < set.size(); i++) {
      hopeless = summaries.outermost(set.all()[i]).isTop();
    }
    return hopeless;
  }

  private boolean mixesBuiltIns(AddressSet set) {
    boolean builtIns = false;
    boolean others = set.size() > limit;
    for (int i = 0; set.hasSummary() && i < set.size(); i++) {
      Address address = set.all()[i];
      builtIns |= address.isSummary() && Addresses.holdsBuiltIns(address);
      others |= address.isSummary() && !Addresses.holdsBuiltIns(address);
    }
    return builtIns && others;
  }

  private AddressSet collapse(AddressSet set) {
    Address top = tables.addresses().top();
    for (Address address : set.all()) {
      Address outermost = summaries.outermost(address);
      if (!staysApart(outermost)) {
        summaries.add(top, outermost);
        tables.facts().count("collapsedAddresses");
      }
    }
    return set.filter(Collapse::staysApart).union(top.value().objects());
  }

  private static boolean staysApart(Address address) {
    return address.isOfAnyKind() || address.isProxy();
  }
}
