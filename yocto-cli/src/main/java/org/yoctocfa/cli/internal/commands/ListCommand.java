package org.yoctocfa.cli.internal.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.SemanticsCatalog;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.syntax.Language;

/** {@code yocto list}. */
final class ListCommand implements Command {
  private final Option plugins;

  ListCommand(Options options) {
    plugins = AnalysisOptions.plugins(options);
  }

  @Override
  public int run(Terminal terminal) {
    Map<String, Table> sections = new LinkedHashMap<>();
    for (Language language : Language.values()) {
      Table table = new Table();
      SemanticsCatalog.of(language)
          .forEach(semantics -> table.row(semantics.name(), semantics.description()));
      sections.put("--lang " + language + ", and its --semantics", table);
    }
    for (Catalog.Entry entry : Catalog.load(plugins.paths()).entries()) {
      String origin = entry.plugin().map(plugin -> " (from " + plugin + ")").orElse("");
      sections
          .computeIfAbsent(heading(entry.kind()), unused -> new Table())
          .row(entry.name(), entry.description() + origin);
    }
    Output out = terminal.out();
    sections.forEach(
        (heading, table) -> {
          out.line(out.style().bold(heading));
          table.print(out, "  ");
          out.line("");
        });
    out.line("The first value of each option is its default.");
    return Exit.DONE;
  }

  private static String heading(String kind) {
    return switch (kind) {
      case "rule" -> "Rules that make findings";
      case "host" -> "Host functions";
      case "module" -> "Host modules";
      default -> "--" + kind + ": " + AnalysisOptions.purpose(kind);
    };
  }
}
