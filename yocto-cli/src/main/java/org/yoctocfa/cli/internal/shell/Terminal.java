package org.yoctocfa.cli.internal.shell;

import java.io.FileDescriptor;
import java.io.InputStream;
import org.yoctocfa.syntax.Place;

/**
 * The three streams of a command.
 *
 * @param out for results
 * @param err for all else
 * @param showsProgress whether a person is watching {@code err}
 */
public record Terminal(InputStream in, Output out, Output err, boolean showsProgress) {
  /** The streams of this process. Java 17 cannot tell which are terminals, so the launcher does. */
  public static Terminal ofProcess() {
    String terminals =
        "dumb".equals(System.getenv("TERM")) ? "" : System.getProperty("yocto.tty", "");
    boolean outIsTerminal = terminals.contains("1");
    boolean errIsTerminal = terminals.contains("2");
    return new Terminal(
        System.in,
        new Output("standard output", new StandardStream(FileDescriptor.out), style(outIsTerminal)),
        new Output("standard error", new StandardStream(FileDescriptor.err), style(errIsTerminal)),
        errIsTerminal);
  }

  private static Style style(boolean isTerminal) {
    String noColour = System.getenv("NO_COLOR");
    return isTerminal && (noColour == null || noColour.isEmpty()) ? Style.COLOURED : Style.PLAIN;
  }

  /** Prints a message on standard error at once, after the results so far. */
  public void say(String message) {
    out.flush();
    err.line(Style.inert(message));
    err.flush();
  }

  /** Prints {@code FILE:LINE:COLUMN: message}, then the line with a caret under the place. */
  public void say(Place place, String message) {
    int lineEnd = message.indexOf('\n');
    String first = lineEnd < 0 ? message : message.substring(0, lineEnd);
    say(place + ": " + first + "\n" + place.excerpt() + message.substring(first.length()));
  }
}
