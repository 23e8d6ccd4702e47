package org.yoctocfa.analysis.internal.client.details;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Origin;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * An address that is no summary, as a result shows it. To look at a built-in may make addresses and
 * keys, so that happens under the lock of the details.
 */
final class ReportedObject implements AbstractObject {
  private final Details details;
  private final Domain domain;
  private final Address address;
  private @Nullable List<AbstractObject> references;

  ReportedObject(Details details, Address address) {
    this.details = details;
    this.domain = details.solution.tables().domain();
    this.address = address;
  }

  @Override
  public String kind() {
    ObjectKind kind = address.kind();
    if (kind == null) {
      return "variable";
    }
    return address.isUnknown() ? "unknown" : kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  @Override
  public Optional<Place> site() {
    Site made = address.site();
    Place own =
        address.origin() instanceof Origin.Bound bound
            ? bound.variable().place()
            : made == null ? null : made.place();
    if (own != null && details.isInProgram(own)) {
      return Optional.of(own);
    }
    return Optional.ofNullable(address.context().origin()).map(Site::place);
  }

  @Override
  public Context context() {
    return address.context().user();
  }

  @Override
  public Optional<Result.Function> function() {
    CoreFunction code = address.isCallable() ? address.function() : null;
    return code == null ? Optional.empty() : details.view.function(code);
  }

  @Override
  public Set<String> propertyNames() {
    Set<String> names = new LinkedHashSet<>();
    synchronized (details) {
      for (Map.Entry<Key, Property> own : details.heap.contents(address).entrySet()) {
        if (own.getKey().isString() && own.getKey().isExact() && own.getValue().mayExist()) {
          names.add(own.getKey().name());
        }
      }
    }
    return Collections.unmodifiableSet(names);
  }

  private Property own(String name) {
    synchronized (details) {
      return details.heap.read(address, details.solution.tables().keys().named(name));
    }
  }

  @Override
  public AbstractValue property(String name) {
    Value value = own(name).value();
    boolean isLength = address.kind() == ObjectKind.ARRAY && name.equals(Key.LENGTH.name());
    return details.view.value(isLength ? value.onlyNumbers() : value);
  }

  @Override
  public AbstractValue accessors(String name) {
    Property own = own(name);
    return details.view.value(domain.join(own.getters(), own.setters()).onlyObjects());
  }

  @Override
  public AbstractValue otherProperties() {
    Value all = Value.BOTTOM;
    synchronized (details) {
      for (Key any : Key.ANY) {
        all = domain.join(all, details.heap.read(address, any.unlisted()).value());
      }
      for (Map.Entry<Key, Property> own : details.heap.contents(address).entrySet()) {
        if (own.getKey().sort() == Key.Sort.SYMBOL) {
          all = domain.join(all, own.getValue().value());
        }
      }
    }
    return details.view.value(all);
  }

  @Override
  public AbstractValue prototype() {
    synchronized (details) {
      return details.view.value(details.heap.read(address, Key.PROTOTYPE).value());
    }
  }

  @Override
  public List<AbstractObject> references() {
    synchronized (details) {
      if (references == null) {
        references = details.objects(details.heap.references(address));
      }
      return references;
    }
  }

  @Override
  public boolean covers(RunValue value) {
    return value.isObject() && Coverage.standsFor(details.solution, address, value);
  }

  @Override
  public String text() {
    if (address.origin() instanceof Origin.Bound bound) {
      return "variable " + bound.variable().name();
    }
    return details.solution.texts().of(address);
  }

  @Override
  public String toString() {
    return text();
  }
}
