package org.yoctocfa.analysis.internal.assembly;

import org.yoctocfa.analysis.ContextPolicy;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.HostFunction;
import org.yoctocfa.analysis.HostModule;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.Part;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.analysis.StringLattice;

/** The extension points. */
public enum Kind {
  CONTEXT("context", "context policy", ContextPolicy.class),
  NUMBERS("numbers", "number lattice", NumberLattice.class),
  STRINGS("strings", "string lattice", StringLattice.class),
  RULE("rule", "rule", FindingRule.class),
  LABEL("label", "label", Label.class),
  HOST("host", "host function", HostFunction.class),
  MODULE("module", "host module", HostModule.class);

  private final String key;
  private final String noun;
  private final Class<? extends Part> type;

  Kind(String key, String noun, Class<? extends Part> type) {
    this.key = key;
    this.noun = noun;
    this.type = type;
  }

  public static Kind of(Part part) {
    for (Kind kind : values()) {
      if (kind.type.isInstance(part)) {
        return kind;
      }
    }
    throw new PluginException(
        part.getClass().getName()
            + " is no policy, lattice, rule, label, host function or host module");
  }

  /** The option that selects such a part, or the heading that it is listed under. */
  public String key() {
    return key;
  }

  public String noun() {
    return noun;
  }

  public Class<? extends Part> type() {
    return type;
  }
}
