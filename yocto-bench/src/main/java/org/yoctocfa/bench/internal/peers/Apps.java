package org.yoctocfa.bench.internal.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.assembly.Switches;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Measurements;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Configurations;
import org.yoctocfa.bench.internal.settings.Settings;

/**
 * The task that analyzes applications over npm packages: beside Jelly, and without each heuristic.
 */
public final class Apps {
  private static final List<String> TABLES = List.of("jelly", "heuristics");
  private static final String PRECISE = "precise";

  private final Settings settings;
  private final Results results;

  public Apps(Settings settings, Results results) {
    this.settings = settings;
    this.results = results;
  }

  public void run() throws IOException, InterruptedException {
    List<String> tables = settings.list("benchmarks", String.join(",", TABLES));
    if (!TABLES.containsAll(tables)) {
      throw new BenchException(
          "for apps, bench.benchmarks takes some of " + String.join(",", TABLES));
    }
    Path folder = Path.of(settings.text("apps", "yocto-bench/apps")).toAbsolutePath();
    List<Path> chosen = choose(folder, settings.list("programs", ""));
    List<String> configurations = settings.list("configurations", Configurations.DEFAULT);
    configurations.forEach(each -> Configurations.analyzer(each, settings.text("plugins", "")));
    Path scratch = Files.createDirectories(results.folder().resolve("peers").toAbsolutePath());
    Contest contest = new Contest(settings, scratch, 1);
    Path installed = install(folder, scratch.resolve("apps"), contest.node());
    List<Path> apps =
        chosen.stream().map(app -> installed.resolve(folder.relativize(app))).toList();
    for (String configuration : tables.contains("jelly") ? configurations : List.<String>of()) {
      againstJelly(apps, configuration, contest);
    }
    if (tables.contains("heuristics")) {
      withoutEachHeuristic(apps, contest);
    }
  }

  /** The entries of a folder that have these names, or all of them. */
  static List<Path> choose(Path folder, List<String> names) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BenchException("bench.apps must be a folder, which " + folder + " is not");
    }
    List<Path> all =
        filesIn(folder).stream().filter(file -> file.toString().matches(".*\\.[cm]?js")).toList();
    if (all.isEmpty()) {
      throw new BenchException(folder + " holds no .js, .cjs or .mjs file");
    }
    List<String> known = all.stream().map(Apps::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BenchException(
            "there is no app " + name + "; there are " + String.join(", ", known));
      }
    }
    return all.stream().filter(app -> names.isEmpty() || names.contains(name(app))).toList();
  }

  /** A folder that lacks its packages is copied, so that nothing is installed among sources. */
  private Path install(Path folder, Path copy, NodeRuntime node)
      throws IOException, InterruptedException {
    if (Files.exists(folder.resolve("node_modules"))
        || !Files.exists(folder.resolve("package.json"))) {
      return folder;
    }
    results.out().println("installing the packages of " + folder + " in " + copy);
    Files.createDirectories(copy);
    for (Path file : filesIn(folder)) {
      Files.copy(file, copy.resolve(folder.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
    }
    node.install(copy);
    return copy;
  }

  private void againstJelly(List<Path> apps, String configuration, Contest contest)
      throws IOException, InterruptedException {
    Measurements table = new Measurements("Apps at " + configuration + ", against Jelly");
    List<Measurement> ours = new ArrayList<>();
    List<Measurement> theirs = new ArrayList<>();
    for (Path app : apps) {
      results.progress(name(app) + " " + configuration);
      List<Measurement> both = contest.againstJelly(app, configuration);
      table.add(Contest.row(name(app), both));
      ours.add(both.get(0));
      theirs.add(both.get(1));
    }
    Measurements sums = new Measurements("Apps at " + configuration + ", in all");
    sums.add(new Measurement().with("tool", "yocto").withAll(summary(ours, theirs)));
    sums.add(new Measurement().with("tool", "Jelly").withAll(summary(theirs, theirs)));
    results.add(Contest.summed(table));
    results.add(sums);
  }

  private void withoutEachHeuristic(List<Path> apps, Contest contest)
      throws IOException, InterruptedException {
    Measurements sums = new Measurements("Each heuristic of precise switched off");
    Measurements byApp = new Measurements("Claimed / seen with each heuristic switched off");
    List<Measurement> rows =
        apps.stream().map(app -> new Measurement().with("program", name(app))).toList();
    rows.forEach(byApp::add);
    List<Measurement> whole = null;
    for (Map.Entry<String, String> variant : variants().entrySet()) {
      List<Measurement> figures = new ArrayList<>();
      for (Path app : apps) {
        results.progress(name(app) + " " + variant.getKey());
        Measurement one = contest.analyze(app, variant.getValue());
        rows.get(figures.size())
            .with(variant.getKey(), one.cell(hasEnded(one) ? Contest.RATIO : Contest.SECONDS));
        figures.add(one);
      }
      whole = whole == null ? figures : whole;
      sums.add(
          new Measurement().with("analysis", variant.getKey()).withAll(summary(figures, whole)));
    }
    results.add(sums);
    results.add(byApp);
  }

  /** The configuration of {@code precise}, then of it without each of its heuristics, by label. */
  static Map<String, String> variants() {
    Map<String, String> variants = new LinkedHashMap<>(Map.of(PRECISE, PRECISE));
    for (Heuristic heuristic :
        Switches.apply(Heuristic.defaults(), Configuration.preset(PRECISE).heuristics())) {
      variants.put("no-" + heuristic.key(), PRECISE + "+heuristics=no-" + heuristic.key());
    }
    return variants;
  }

  /** Over the apps that ended. A ratio to the baseline is over those on which both did. */
  static Measurement summary(List<Measurement> apps, List<Measurement> baseline) {
    List<Measurement> ended = apps.stream().filter(Apps::hasEnded).toList();
    return new Measurement()
        .with("ended", ended.size() + " of " + apps.size())
        .with(Contest.MISSED, Math.round(column(ended, Contest.MISSED).sum()))
        .with(Contest.RATIO, geometricMean(column(ended, Contest.RATIO)))
        .with("worst", column(ended, Contest.RATIO).max().orElse(Double.NaN))
        .with(Contest.EXACT, column(ended, Contest.EXACT).average().orElse(Double.NaN))
        .with(Contest.SECONDS, geometricMean(column(ended, Contest.SECONDS)))
        .with(Contest.MEMORY, geometricMean(column(ended, Contest.MEMORY)))
        .with(
            "merged",
            ended.stream().anyMatch(app -> app.cell("merged") != null)
                ? ended.stream().filter(app -> "yes".equals(app.cell("merged"))).count()
                : null)
        .with("× claimed", relative(apps, baseline, Contest.RATIO))
        .with("× time", relative(apps, baseline, Contest.SECONDS))
        .with("× CPU", relative(apps, baseline, Contest.CPU));
  }

  private static double relative(
      List<Measurement> apps, List<Measurement> baseline, String column) {
    return geometricMean(
        IntStream.range(0, apps.size())
            .mapToObj(
                i -> Measurement.ratio(apps.get(i).number(column), baseline.get(i).number(column)))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue));
  }

  private static boolean hasEnded(Measurement app) {
    return app.number(Contest.SECONDS) != null;
  }

  private static DoubleStream column(List<Measurement> apps, String column) {
    return apps.stream()
        .map(app -> app.number(column))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue);
  }

  private static double geometricMean(DoubleStream figures) {
    return Math.exp(figures.map(Math::log).average().orElse(Double.NaN));
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String name(Path app) {
    return String.valueOf(app.getFileName()).replaceFirst("\\.[cm]?js$", "");
  }
}
