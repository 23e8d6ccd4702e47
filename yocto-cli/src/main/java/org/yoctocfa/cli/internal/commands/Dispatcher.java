package org.yoctocfa.cli.internal.commands;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.shell.Version;
import org.yoctocfa.cli.internal.shell.Worker;

/** Runs one command line, and turns however it ends into an exit status and a message. */
public final class Dispatcher {
  private final Terminal terminal;

  public Dispatcher(Terminal terminal) {
    this.terminal = terminal;
  }

  public int execute(String... arguments) {
    try {
      Callable<Integer> work = () -> dispatch(List.of(arguments));
      int status = new Worker<>(work).await();
      terminal.out().flush();
      terminal.err().flush();
      return status;
    } catch (RuntimeException | Error thrown) {
      return end(thrown);
    }
  }

  private int end(Throwable thrown) {
    Stop stop = Stop.of(thrown);
    try {
      terminal.out().flush();
    } catch (Stop unwritable) {
      // The first reason to stop is the one to report.
    }
    try {
      if (!stop.getMessage().isEmpty()) {
        terminal.err().line(Style.inert(stop.getMessage()));
      }
      if (System.getProperty("yocto.debug") != null) {
        thrown.printStackTrace(new PrintWriter(terminal.err()));
      }
      terminal.err().flush();
    } catch (Stop unwritable) {
      // Nobody is left to tell.
    }
    return stop.status();
  }

  private int dispatch(List<String> words) {
    if (words.isEmpty()) {
      help(terminal.err());
      return Exit.REFUSED;
    }
    switch (words.get(0)) {
      case "-V", "--version" -> terminal.out().line("Yocto-CFA " + Version.get());
      case "-h", "--help", "help" -> {
        if (words.size() > 1) {
          return run(Commands.named(words.get(1)), List.of("--help"));
        }
        help(terminal.out());
      }
      default -> {
        return run(Commands.named(words.get(0)), words.subList(1, words.size()));
      }
    }
    return Exit.DONE;
  }

  private int run(Commands name, List<String> words) {
    Options options = new Options();
    Command command = name.create(options);
    List<String> plain = command.disambiguate(words);
    if (options.fillPlainly(plain) || name.usage(options).parse(plain)) {
      return command.run(terminal);
    }
    terminal.out().write(name.usage(options).help(terminal.out().style()));
    return Exit.DONE;
  }

  private static void help(Output out) {
    out.line("Usage: " + out.style().bold("yocto") + " COMMAND [OPTIONS] PROGRAM");
    out.line("Runs and analyzes JavaScript, and four small languages within it.\n");
    Table table = new Table();
    for (Commands command : Commands.values()) {
      table.row(Option.nameOf(command), command.summary());
    }
    table.print(out, "  ");
    out.line(
        "\nPROGRAM is a file, a package's folder, - for standard input, or -e TEXT. For example:");
    out.line("  yocto analyze -e 'function id(x) { return x; } id(id)(1)'");
    out.line(
        "\n'yocto COMMAND --help' lists a command's options; 'yocto --version' names the release.");
  }
}
