package org.yoctocfa.cli.internal.shell;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Buffered UTF-8 text, whatever the locale. A failure to write stops the command. */
public final class Output extends Writer {
  private final String name;
  private final Writer writer;
  private final Style style;

  public Output(String name, OutputStream stream, Style style) {
    this.name = name;
    this.style = style;
    this.writer =
        new BufferedWriter(
            new OutputStreamWriter(
                stream,
                StandardCharsets.UTF_8
                    .newEncoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .replaceWith("\uFFFD".getBytes(StandardCharsets.UTF_8))));
  }

  /** Coloured only if this goes to a terminal that wants colour. */
  public Style style() {
    return style;
  }

  /** Writes the text and a line feed. */
  public synchronized void line(String text) {
    write(text);
    write("\n");
  }

  @Override
  public synchronized void write(String text) {
    try {
      writer.write(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public synchronized void write(char[] characters, int offset, int length) {
    try {
      writer.write(characters, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public synchronized void flush() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Only flushes: the stream belongs to whoever opened it. */
  @Override
  public void close() {
    flush();
  }

  private Stop failure(IOException cause) {
    return Stop.refused("cannot write " + name + ": " + cause.getMessage());
  }
}
