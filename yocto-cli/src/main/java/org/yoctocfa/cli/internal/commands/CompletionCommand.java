package org.yoctocfa.cli.internal.commands;

import java.util.List;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code yocto completion}. */
final class CompletionCommand implements Command {
  private final Destination destination;

  CompletionCommand(Options options) {
    destination = new Destination(options);
  }

  @Override
  public int run(Terminal terminal) {
    CommandSpec root = CommandSpec.create().name("yocto").mixinStandardHelpOptions(true);
    for (Commands command : Commands.values()) {
      Options options = new Options();
      command.create(options);
      root.addSubcommand(Option.nameOf(command), command.usage(options).spec());
    }
    destination.check(List.of());
    // Picocli switches off Bash's fallback to file names, which PROGRAM and -o need.
    String script =
        AutoComplete.bash("yocto", new CommandLine(root))
            .replaceAll("(?m)^.*compopt \\+o default\\R", "");
    destination.write(terminal, out -> out.write(script));
    return Exit.DONE;
  }
}
