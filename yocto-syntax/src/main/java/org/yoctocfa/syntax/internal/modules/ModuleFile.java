package org.yoctocfa.syntax.internal.modules;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.tree.Node;

/** One file of a program. There is one instance for each file, however it is required. */
public final class ModuleFile implements Resolution {
  private final Source source;
  private final Node.Script tree;
  private final Map<String, Resolution> requires = new LinkedHashMap<>();

  ModuleFile(Source source, Node.Script tree) {
    this.source = source;
    this.tree = tree;
  }

  public Source source() {
    return source;
  }

  /** For a JSON file, the tree of {@code module.exports = literal}. */
  public Node.Script tree() {
    return tree;
  }

  /** Each literal that the file hands to something called {@code require}, in source order. */
  public Map<String, Resolution> requires() {
    return Collections.unmodifiableMap(requires);
  }

  void add(String specifier, Resolution resolution) {
    requires.put(specifier, resolution);
  }
}
