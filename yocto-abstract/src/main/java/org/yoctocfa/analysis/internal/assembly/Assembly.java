package org.yoctocfa.analysis.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Garbage;
import org.yoctocfa.analysis.HostFunction;
import org.yoctocfa.analysis.HostModule;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.Locals;
import org.yoctocfa.analysis.Part;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.Setup;
import org.yoctocfa.analysis.internal.client.details.Details;
import org.yoctocfa.analysis.internal.client.result.ReportedResult;
import org.yoctocfa.analysis.internal.client.why.Recorder;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.library.HostLibrary;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.lower.Probes;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** A configuration put together: how to lower, what to solve with, and which rules to apply. */
public final class Assembly {
  private final Configuration configuration;
  private final Findings findings;
  private final Library library;

  public Assembly(Configuration configuration) {
    this.configuration = configuration;
    this.findings = new Findings(configuration.rules());
    this.library = library(configuration);
  }

  private static Library library(Configuration configuration) {
    Library library = StandardLibrary.INSTANCE;
    List<Part> models = new ArrayList<>(configuration.hostFunctions());
    models.addAll(configuration.hostModules());
    for (Part model : models) {
      Part guarded = Guard.of(model);
      try {
        library =
            guarded instanceof HostFunction function
                ? HostLibrary.withFunction(library, function.name(), function.source())
                : HostLibrary.withModule(library, guarded.name(), ((HostModule) guarded).source());
      } catch (SourceException e) {
        throw new PluginException(Guard.describe(model) + " cannot be read:\n" + e.getMessage(), e);
      }
    }
    return library;
  }

  public Library library() {
    return library;
  }

  /** The program with the modules that it has under this configuration's models. */
  ParsedProgram resolve(Program program) {
    return ParsedProgram.of(program).withModels(library.modelledModules());
  }

  CoreProgram lower(ParsedProgram program, Probes probes) {
    Language language = program.language();
    if (language == Language.PURE || language == Language.SCOPES) {
      throw new SourceException(
          program.source().name()
              + ": "
              + language
              + " cannot be analyzed; js, yocto and javascripty can");
    }
    boolean heapLocals = configuration.locals() == Locals.HEAP;
    boolean wholeScope = configuration.garbage() == Garbage.NONE;
    return Lowering.lower(program, new Lowering.Options(heapLocals, wholeScope, probes));
  }

  public Setup setup() {

    return new Setup(
        Guard.of(configuration.context()),
        configuration.closures(),
        configuration.locals(),
        configuration.store(),
        configuration.garbage(),
        Guard.of(configuration.numbers()),
        Guard.of(configuration.strings()),
        library,
        configuration.merging(),
        Switches.apply(Heuristic.defaults(), configuration.heuristics()),
        guarded(configuration.labels()));
  }

  private static List<Label> guarded(List<Label> labels) {
    List<Label> guarded = new ArrayList<>();
    for (Label label : labels) {
      guarded.add(Guard.of(label));
    }
    return guarded;
  }

  Result result(
      ParsedProgram program,
      Solution solution,
      @Nullable Recorder recorder,
      Supplier<Details.Recorded> details) {
    return ReportedResult.of(program, solution, recorder, details, findings);
  }
}
