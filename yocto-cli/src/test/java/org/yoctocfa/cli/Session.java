package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.yoctocfa.cli.internal.commands.Dispatcher;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Terminal;

/** How one command line ended, run in this JVM. */
public record Session(int exit, String out, String err) {
  /** The checkout, from the module's folder. */
  public static final Path ROOT = Path.of("..");

  /** Runs with nothing on standard input. An argument may be anything, such as a path. */
  public static Session run(Object... arguments) {
    return reading("", arguments);
  }

  public static Session reading(String input, Object... arguments) {
    return reading(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), arguments);
  }

  public static Session reading(InputStream input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            input, new Output("out", out, Style.PLAIN), new Output("err", err, Style.PLAIN), false);
    int exit =
        new Dispatcher(terminal)
            .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Session(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Asserts the exit status. */
  public Session exits(int status) {
    assertEquals(status, exit, err);
    return this;
  }

  /** Asserts that standard output holds each part. */
  public Session prints(String... parts) {
    Stream.of(parts)
        .forEach(
            part -> assertTrue(out.contains(part), () -> "no '" + part + "' in:\n" + out + err));
    return this;
  }

  /** Asserts that standard error holds each part. */
  public Session says(String... parts) {
    Stream.of(parts)
        .forEach(part -> assertTrue(err.contains(part), () -> "no '" + part + "' in:\n" + err));
    return this;
  }

  public JsonNode json() {
    return parse(out);
  }

  public static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
