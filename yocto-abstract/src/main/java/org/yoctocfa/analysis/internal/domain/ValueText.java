package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/** Prints abstract values for reports: {@code 3 | undefined | function f | array at 2:9}. */
public final class ValueText {
  private static final int MAX_ADDRESSES = 12;

  private final Domain domain;
  private final Source entry;
  private final Map<List<AddressSet>, List<Address>> expansions = new ConcurrentHashMap<>();
  private final Function<Address, List<Address>> membersOf;

  public ValueText(Domain domain, CoreProgram program, Function<Address, List<Address>> membersOf) {
    this.domain = domain;
    this.entry = program.files().get(0);
    this.membersOf = membersOf;
  }

  /** A string as reports print it. */
  public static String quote(String text) {
    return Texts.quote(text);
  }

  public String of(Value value) {
    if (value.isBottom()) {
      return "nothing";
    }
    List<String> parts = new ArrayList<>();
    if (value.mayBeUnknown()) {
      parts.add("unknown");
    } else {
      addPrimitives(value, parts);
      if (value.mayBeUnknownSymbol()) {
        parts.add("symbol");
      }
    }
    List<Address> addresses = addresses(value);
    Set<String> names = new LinkedHashSet<>();
    int shown = 0;
    while (shown < addresses.size() && names.size() < MAX_ADDRESSES) {
      names.add(of(addresses.get(shown++)));
    }
    parts.addAll(names);
    if (shown < addresses.size()) {
      parts.add(addresses.size() - shown + " more");
    }
    return String.join(" | ", parts);
  }

  private void addPrimitives(Value value, List<String> parts) {
    parts.add(domain.showNumbers(value));
    parts.add(value.mayBeBigInt() ? "bigint" : "");
    parts.add(domain.showStrings(value));
    if (value.mayBeBoolean()) {
      parts.add(!value.mayBe(false) ? "true" : !value.mayBe(true) ? "false" : "boolean");
    }
    parts.add(value.mayBeUndefined() ? "undefined" : "");
    parts.add(value.mayBeNull() ? "null" : "");
    parts.removeIf(String::isEmpty);
  }

  /** The symbols, functions and other objects of a value, with the members of its summaries. */
  public List<Address> addresses(Value value) {
    return value.objects().hasSummary()
        ? expansions.computeIfAbsent(
            List.of(value.objects(), value.symbols()), unused -> expand(value))
        : expand(value);
  }

  private List<Address> expand(Value value) {
    Set<Address> all = new LinkedHashSet<>(Arrays.asList(value.symbols().all()));
    all.removeIf(Address::isUnknown);
    for (int pass = 0; pass < 2; pass++) {
      for (Address address : value.objects().all()) {
        if (address.isCallable() == (pass == 0) && !address.isUnknown()) {
          all.addAll(address.isSummary() ? membersOf.apply(address) : List.of(address));
        }
      }
    }
    return List.copyOf(all);
  }

  /** Of one that is not a summary. */
  public String of(Address address) {
    CoreFunction function = address.function();
    if (address.isPermanent()) {
      return (address.isBuiltIn() && address.isCallable() ? "built-in " : "")
          + address.description();
    } else if (address.isProxy()) {
      return "proxy" + where(address);
    } else if (address.isCallable() && function != null) {
      String name = function.header().name();
      if (function.isBuiltIn() && !function.kind().needsNew()) {
        return "built-in function" + where(address);
      }
      String sort = function.kind().needsNew() ? "class" : "function";
      return name.isEmpty() ? sort + " at " + show(function.header().place()) : sort + " " + name;
    }
    return noun(address) + where(address);
  }

  private static String noun(Address address) {
    CoreFunction constructor = address.function();
    ObjectKind kind = address.kind();
    if (constructor != null && !constructor.header().name().isEmpty()) {
      return constructor.header().name();
    } else if (Addresses.isInitialPrototype(address)) {
      return "prototype";
    }
    return kind == null
        ? "symbol"
        : switch (kind) {
          case BOOLEAN, NUMBER, BIGINT, STRING, SYMBOL ->
              "wrapped " + kind.name().toLowerCase(Locale.ROOT);
          default -> kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
  }

  /** Where in the user's text it is made, if that is known. */
  public static @Nullable Place placeOf(Address address) {
    Site site = address.context().origin();
    if (site == null && !address.context().isShared()) {
      site = address.site();
    }
    return site == null ? null : site.place();
  }

  private String where(Address address) {
    Place place = placeOf(address);
    return place == null ? "" : " at " + show(place);
  }

  private String show(Place place) {
    return place.source() == entry ? place.line() + ":" + place.column() : place.toString();
  }
}
