package org.yoctocfa.analysis.internal;

import java.util.List;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.assembly.Assembly;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.KeyInterner;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.domain.ValueText;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** The tables of an analysis that has not started, for tests that make their own values. */
public final class Sandbox {
  public final AnalysisTables tables;
  public final Domain domain;
  public final KeyInterner keys;

  public Sandbox(Configuration configuration, String text) {
    Assembly assembly = new Assembly(configuration);
    this.tables = new AnalysisTables(lower(text), assembly.setup());
    this.domain = tables.domain();
    this.keys = tables.keys();
  }

  public Sandbox(Configuration configuration) {
    this(configuration, "");
  }

  public static CoreProgram lower(String text) {
    return Lowering.lower(ParsedProgram.of(Program.parse(text)), Lowering.Options.DEFAULT);
  }

  /** An address of plain objects that differs from all others. */
  public Address object() {
    return tables.addresses().object(site(), CallContext.INITIAL, ObjectKind.OBJECT, List.of());
  }

  public Address symbol() {
    return tables.addresses().symbol(site(), CallContext.INITIAL);
  }

  private Site site() {
    return new Site(tables.program().main().header().place());
  }

  /** The join of primitives and addresses. */
  public Value value(Object... members) {
    Value all = Value.BOTTOM;
    for (Object member : members) {
      all =
          domain.join(all, member instanceof Address address ? address.value() : domain.of(member));
    }
    return all;
  }

  public boolean contains(Value value, Object member) {
    return member instanceof Address address
        ? value.objects().contains(address) || value.symbols().contains(address)
        : domain.contains(value, member);
  }

  public String show(Value value) {
    return new ValueText(domain, tables.program(), summary -> List.of()).of(value);
  }
}
