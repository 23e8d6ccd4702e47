package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.KeyInterner;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;

/** Finds what a dotted name stands for among the globals and Node's modules, as they start out. */
final class HostNames {
  /** The library's functions by which data come from outside, or code is loaded. */
  private static final Map<String, List<String>> HELPERS =
      Map.of(
          "<network>", List.of("networkText", "networkBytes"),
          "<files>", List.of("fileText", "fileBytes"),
          "<children>", List.of("childText", "childBytes"),
          "<shell>", List.of("runInShell"),
          "globalThis.import", List.of("importModule"),
          "import", List.of("importModule"));

  private static final Set<String> GLOBAL_MODULES = Set.of("process", "console");

  /** A property of one of the host's objects, which may inherit it. */
  record Member(Address holder, Key key, Property property) {}

  private final Addresses addresses;
  private final KeyInterner keys;

  HostNames(AnalysisTables tables) {
    this.addresses = tables.addresses();
    this.keys = tables.keys();
  }

  /** Whether the name is kept from matching anything in the program's text. */
  static boolean isOnlyOfHost(String name) {
    return name.startsWith("node:") || name.startsWith("globalThis.") || name.startsWith("<");
  }

  List<Address> helpers(String name) {
    return HELPERS.getOrDefault(name, List.of()).stream().map(addresses::intrinsic).toList();
  }

  /** At most two: {@code crypto} is both a global and a module. */
  List<Member> members(String name) {
    boolean ofModule = name.startsWith("node:");
    List<String> path = List.of(name.substring(ofModule ? "node:".length() : 0).split("\\.", -1));
    List<Member> members = new ArrayList<>();
    Address module =
        path.size() > 1 && !name.startsWith("globalThis.") ? module(path.get(0)) : null;
    if (module != null) {
      follow(module, path.subList(1, path.size()), members);
    }
    if (!ofModule && (module == null || !GLOBAL_MODULES.contains(path.get(0)))) {
      follow(addresses.global(), path, members);
    }
    return members;
  }

  private @Nullable Address module(String name) {
    try {
      return addresses.intrinsic(GLOBAL_MODULES.contains(name) ? name : "node:" + name);
    } catch (NoSuchElementException noModule) {
      return null;
    }
  }

  private void follow(Address start, List<String> path, List<Member> into) {
    Address holder = start;
    for (int i = 0; holder != null; i++) {
      Key key = keys.named(path.get(i));
      Property property = lookUp(holder, key);
      if (i == path.size() - 1) {
        if (property.mayExist()) {
          into.add(new Member(holder, key, property));
        }
        return;
      }
      holder = only(property.value());
    }
  }

  private static Property lookUp(Address object, Key key) {
    for (Address at = object; at != null; at = only(at.initial(Key.PROTOTYPE).value())) {
      if (at.initial(key).mayExist()) {
        return at.initial(key);
      }
    }
    return Property.ABSENT;
  }

  static @Nullable Address only(Value value) {
    return value.objects().size() == 1 ? value.objects().all()[0] : null;
  }
}
