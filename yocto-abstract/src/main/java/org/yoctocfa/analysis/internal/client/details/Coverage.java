package org.yoctocfa.analysis.internal.client.details;

import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Origin;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.concrete.internal.machine.Allocated;
import org.yoctocfa.concrete.internal.machine.HeardValue;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/**
 * Whether what an analysis says covers a value that a listener has heard. The two may come from
 * different lowerings of one program, so origins are compared by their places and names.
 */
public final class Coverage {
  private Coverage() {}

  public static boolean covers(Solution solution, Value value, RunValue concrete) {
    HeardValue heard = (HeardValue) concrete;
    if (!(heard.value() instanceof Allocated)) {
      return heard.variable() == null && solution.tables().domain().contains(value, heard.value());
    }
    for (Address address : value.objects().union(value.symbols()).all()) {
      if (anyStandsFor(solution, address, heard)) {
        return true;
      }
    }
    if (value.mayBeUnknown()) {
      for (Address escaped : solution.tables().facts().escaped()) {
        if (anyStandsFor(solution, escaped, heard)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean anyStandsFor(Solution solution, Address address, RunValue concrete) {
    for (Address one :
        address.isSummary() ? solution.engine().membersOf(address) : List.of(address)) {
      if (standsFor(solution, one, concrete)) {
        return true;
      }
    }
    return false;
  }

  /** For an address that is no summary. The unknown one stands here only for what is foreign. */
  static boolean standsFor(Solution solution, Address address, RunValue concrete) {
    HeardValue heard = (HeardValue) concrete;
    Variable variable = heard.variable();
    if (variable != null) {
      return address.origin() instanceof Origin.Bound bound
          ? bound.variable().place().equals(variable.place())
              && bound.variable().name().equals(variable.name())
          : address.isUnknown() && !isUsers(solution, variable.place().source());
    }
    if (!(heard.value() instanceof Allocated allocated) || address.sort() == Address.Sort.BINDING) {
      return false;
    }
    Object origin = allocated.origin();
    if (address.isUnknown()) {
      return (address.kind() != null) == (allocated instanceof JsObject)
          && (address.kind() == null
              || !(origin instanceof Site site)
              || isForeign(solution, site));
    } else if (address.kind() != (allocated instanceof JsObject object ? object.kind() : null)) {
      return false;
    } else if (origin instanceof Builtin builtin) {
      return address.isBuiltIn() && address.description().equals(builtin.name());
    } else if (!(origin instanceof Site site)) {
      return address.sort() == Address.Sort.ERROR;
    } else {
      Site made = address.site();
      return made == null
          ? !address.isPermanent()
          : made.place().equals(site.place()) || solution.isMadeAlike(address, site);
    }
  }

  /** What {@code new} makes for an unknown constructor is that code's own. */
  private static boolean isForeign(Solution solution, Site site) {
    return !isUsers(solution, site.place().source()) || solution.mayBeUnknownAt(site.place());
  }

  private static boolean isUsers(Solution solution, Source source) {
    return solution.tables().program().files().contains(source);
  }
}
