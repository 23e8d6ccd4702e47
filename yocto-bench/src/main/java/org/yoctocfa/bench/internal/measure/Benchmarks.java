package org.yoctocfa.bench.internal.measure;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.SemanticsCatalog;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.programs.Families;
import org.yoctocfa.bench.internal.programs.Rhino;
import org.yoctocfa.bench.internal.settings.Configurations;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** What JMH measures. {@link Jmh} chooses the parameters, and JMH sets the fields. */
@SuppressWarnings("NullAway.Init")
public class Benchmarks {
  /** A JavaScript program. */
  @State(Scope.Benchmark)
  public static class Script {
    @Param("church")
    public String program;

    Source source;
    Program parsed;

    @Setup
    public void read() {
      source = BenchPrograms.source(program);
      parsed = Program.parse(source, Language.JS);
    }
  }

  /** An analyzer. */
  @State(Scope.Benchmark)
  public static class Parts {
    @Param("0cfa")
    public String configuration;

    @Param("")
    public String plugins;

    Analyzer analyzer;

    @Setup
    public void assemble() {
      analyzer = Configurations.analyzer(configuration, plugins);
    }
  }

  /** One of the dissertation's interpreters, and a λ-term for it. */
  @State(Scope.Benchmark)
  public static class Ladder {
    @Param("substitution")
    public String semantics;

    Semantics interpreter;
    Program term;

    @Setup
    public void choose() {
      interpreter = SemanticsCatalog.find(Language.YOCTO, semantics).orElseThrow();
      term = Program.parse(Source.of("term", Families.powerOfTwo(8)), Language.YOCTO);
    }
  }

  @Benchmark
  public Program parse(Script script) {
    return Program.parse(script.source, Language.JS);
  }

  /** From the text, as {@link #rhino} must. */
  @Benchmark
  public Outcome run(Script script) {
    return JavaScript.MACHINE.run(parse(script));
  }

  @Benchmark
  public Object rhino(Script script) {
    return Rhino.run(script.source.name(), script.source.text(), line -> {});
  }

  @Benchmark
  public Outcome interpret(Ladder ladder) {
    return ladder.interpreter.run(ladder.term);
  }

  @Benchmark
  public Result analyze(Script script, Parts parts) {
    return parts.analyzer.analyze(script.parsed);
  }
}
