package org.yoctocfa.syntax.internal.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.yoctocfa.syntax.internal.tree.Node;

/** The strongly connected components of the graph of imports, by Tarjan. Needs a deep stack. */
public final class Cycles {
  /** Modules that all import each other, or one module that is in no cycle. */
  public static final class Component {
    private boolean cyclic;
    private boolean async;

    /** Whether the code of its modules may run before that of their imports. */
    public boolean isCyclic() {
      return cyclic;
    }

    /** Whether it, or anything that it imports, has a top-level {@code await}. */
    public boolean isAsync() {
      return async;
    }
  }

  private final Map<ModuleFile, Component> components = new HashMap<>();
  private final Map<ModuleFile, Integer> positions = new HashMap<>();
  private final List<ModuleFile> stack = new ArrayList<>();

  public Component of(ModuleFile file) {
    if (!components.containsKey(file)) {
      visit(file);
    }
    return Objects.requireNonNull(components.get(file));
  }

  /** Gives the lowest position on the stack that the file leads back to. */
  private int visit(ModuleFile file) {
    int position = stack.size();
    positions.put(file, position);
    stack.add(file);
    int lowest = position;
    for (ModuleFile other : imports(file)) {
      if (!components.containsKey(other)) {
        Integer open = positions.get(other);
        lowest = Math.min(lowest, open != null ? open : visit(other));
      }
    }
    if (lowest == position) {
      close(stack.subList(position, stack.size()));
    }
    return lowest;
  }

  private void close(List<ModuleFile> members) {
    Component component = new Component();
    for (ModuleFile member : members) {
      components.put(member, component);
    }
    for (ModuleFile member : members) {
      component.async |= member.tree().module() && member.mentions().topLevelAwait();
      for (ModuleFile other : imports(member)) {
        Component imported = of(other);
        component.cyclic |= imported == component;
        component.async |= imported.async;
      }
    }
    members.clear();
  }

  /** The files that a file imports, each once, in order. */
  public static Set<ModuleFile> imports(ModuleFile file) {
    Set<ModuleFile> imports = new LinkedHashSet<>();
    for (Node.ModuleRequest from : file.entries().requested()) {
      if (file.imported(from) instanceof ModuleFile other) {
        imports.add(other);
      }
    }
    return imports;
  }
}
