package org.yoctocfa.cli.internal.shell;

/** One line on a terminal that is rewritten while work goes on, once it has lasted a second. */
public final class ProgressLine implements AutoCloseable {
  private static final long SILENCE_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final String ERASE = "\r\033[K";

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private final Thread eraser = new Thread(this::silence);
  private long next = start + SILENCE_NANOS;
  private boolean shown;

  public ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Shows the text and the time so far, unless it is too soon. Any thread may call it. */
  public synchronized void show(String text) {
    long now = System.nanoTime();
    if (terminal.showsProgress() && now - next >= 0) {
      next = now + REDRAW_NANOS;
      if (!shown) {
        onSignal(true);
      }
      shown = true;
      // Wrapping is off meanwhile, since only the last row of a wrapped line could be erased.
      draw("\033[?7l" + (now - start) / 1_000_000_000 + " s  " + Style.inert(text) + "\033[?7h");
    }
  }

  /** Shows a bar, and how much of the whole is done. */
  public void show(long done, long total, String text) {
    int filled = (int) (20 * Math.min(done, total) / Math.max(1, total));
    show("█".repeat(filled) + "░".repeat(20 - filled) + " " + done + "/" + total + "  " + text);
  }

  /** Erases the line. */
  @Override
  public synchronized void close() {
    if (shown) {
      shown = false;
      onSignal(false);
      draw("");
    }
  }

  /** Ctrl-C must not leave the line in front of the shell's prompt. */
  private void onSignal(boolean erase) {
    try {
      if (erase) {
        Runtime.getRuntime().addShutdownHook(eraser);
      } else {
        Runtime.getRuntime().removeShutdownHook(eraser);
      }
    } catch (IllegalStateException ending) {
      // The signal has come already.
    }
  }

  private synchronized void silence() {
    next = System.nanoTime() + 60 * SILENCE_NANOS;
    draw("");
  }

  private void draw(String text) {
    terminal.err().write(ERASE + text);
    terminal.err().flush();
  }
}
