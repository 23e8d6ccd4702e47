package org.yoctocfa.cli.internal.commands;

import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code yocto completion}. */
final class CompletionCommand implements Command {
  @Override
  public int run(Terminal terminal) {
    CommandSpec root = CommandSpec.create().name("yocto").mixinStandardHelpOptions(true);
    for (Commands command : Commands.values()) {
      Options options = new Options();
      command.create(options);
      root.addSubcommand(Option.nameOf(command), command.usage(options).spec());
    }
    terminal.out().write(AutoComplete.bash("yocto", new CommandLine(root)));
    return Exit.DONE;
  }
}
