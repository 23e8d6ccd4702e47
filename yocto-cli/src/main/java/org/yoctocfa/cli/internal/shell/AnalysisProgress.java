package org.yoctocfa.cli.internal.shell;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Analyzer;

/** Hears from an analysis how far it has come, and puts it in words for a {@link ProgressLine}. */
public final class AnalysisProgress implements Consumer<Analyzer.Progress> {
  private volatile Analyzer.@Nullable Progress latest;

  @Override
  public void accept(Analyzer.Progress progress) {
    latest = progress;
  }

  @Override
  public String toString() {
    Analyzer.Progress progress = latest;
    if (progress == null) {
      return "reading the program";
    }
    long megabytes = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
    return progress.steps()
        + " steps, "
        + progress.activations()
        + " activations, "
        + megabytes
        + " MB";
  }
}
