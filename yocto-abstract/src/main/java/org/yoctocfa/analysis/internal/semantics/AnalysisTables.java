package org.yoctocfa.analysis.internal.semantics;

import java.util.HashSet;
import java.util.Set;
import org.yoctocfa.analysis.internal.Setup;
import org.yoctocfa.analysis.internal.domain.AbstractOperators;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.KeyInterner;
import org.yoctocfa.analysis.internal.domain.Narrowing;
import org.yoctocfa.analysis.internal.domain.StandIns;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/** The parts and tables that one analysis of one program shares between transfer and engine. */
public final class AnalysisTables {
  final CoreProgram program;
  final Setup setup;
  final Domain domain;
  final Narrowing narrowing;
  final AbstractOperators operators;
  final KeyInterner keys;
  final Addresses addresses;
  final Facts facts;
  final Contexts contexts;
  private final LoadedSources loadedSources;

  public AnalysisTables(CoreProgram program, Setup setup) {
    Set<Double> numbers = new HashSet<>();
    for (Object literal : program.literals()) {
      if (literal instanceof Double number) {
        numbers.add(number);
      }
    }
    this.program = program;
    this.setup = setup;
    this.domain = new Domain(setup.numbers().forLiterals(numbers), setup.strings());
    this.narrowing = new Narrowing(domain);
    this.operators = new AbstractOperators(domain, narrowing);
    this.loadedSources = new LoadedSources(program);
    this.keys = new KeyInterner(domain, loadedSources.literals());
    this.addresses =
        new Addresses(domain, keys, setup.library(), new StandIns(program.main().header().place()));
    this.facts = new Facts(domain);
    this.contexts = new Contexts(setup.policy(), program, domain);
  }

  /** The program, with the code that it has loaded so far. */
  public CoreProgram program() {
    return loadedSources.program();
  }

  public LoadedSources loadedSources() {
    return loadedSources;
  }

  public Library library() {
    return setup.library();
  }

  public Setup setup() {
    return setup;
  }

  public Domain domain() {
    return domain;
  }

  public AbstractOperators operators() {
    return operators;
  }

  public KeyInterner keys() {
    return keys;
  }

  public Addresses addresses() {
    return addresses;
  }

  public Facts facts() {
    return facts;
  }

  public Contexts contexts() {
    return contexts;
  }
}
