package org.yoctocfa.cli.internal.shell;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The options of one command as picocli sees them: it parses them and writes their help. */
public final class Usage {
  private final String name;
  private final CommandSpec spec;
  private final Map<ArgSpec, Option> options = new IdentityHashMap<>();

  public Usage(String name, String summary, Options declared) {
    this.name = name;
    this.spec = CommandSpec.create().name(name);
    spec.usageMessage().description(summary).sortOptions(false).abbreviateSynopsis(true).width(100);
    for (Option option : declared.named()) {
      add(specOf(option), option);
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    Option operands = declared.declaredOperands();
    if (operands != null) {
      add(
          PositionalParamSpec.builder()
              .type(String[].class)
              .arity("0..*")
              .paramLabel(operands.label())
              .hideParamSyntax(true)
              .description(operands.help())
              .build(),
          operands);
    }
  }

  private void add(ArgSpec argument, Option option) {
    spec.add(argument);
    options.put(argument, option);
  }

  private static OptionSpec specOf(Option option) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names().toArray(new String[0])).description(option.help());
    if (!option.label().isEmpty()) {
      builder.type(String[].class).arity("1").paramLabel(option.label());
    }
    if (!option.choices().isEmpty()) {
      builder.completionCandidates(option.choices());
    }
    return builder.build();
  }

  public CommandSpec spec() {
    return spec;
  }

  /** Fills the options from the words. Returns false if help was asked for instead. */
  public boolean parse(List<String> words) {
    CommandLine line = new CommandLine(spec);
    line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    try {
      ParseResult parsed = line.parseArgs(words.toArray(new String[0]));
      for (Map.Entry<ArgSpec, Option> entry : options.entrySet()) {
        for (String value : entry.getKey().originalStringValues()) {
          entry.getValue().give(value);
        }
      }
      return !parsed.isUsageHelpRequested();
    } catch (ParameterException e) {
      String hint = "";
      if (e instanceof UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        hint = "\nDid you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
      }
      throw Stop.refused(
          e.getMessage() + hint + "\n'yocto " + name + " --help' lists the options.");
    }
  }

  public String help(Style style) {
    CommandLine line = new CommandLine(spec).setCommandName("yocto " + name).setSeparator(" ");
    return line.getUsageMessage(style == Style.PLAIN ? Ansi.OFF : Ansi.ON);
  }
}
