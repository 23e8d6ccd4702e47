package org.yoctocfa.cli.internal.html;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Quote;

/** The frame of a page that holds all it needs, and may fetch nothing. */
public final class Page {
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

  private Page() {}

  /** Writes all that comes before the content, with the theme and one more style sheet. */
  public static void open(String title, String styleSheet, Output out) {
    out.line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
    out.line("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">");
    out.line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    out.line("<link rel=\"icon\" href=\"data:,\">");
    out.line("<title>" + Quote.html(title) + " · Yocto-CFA</title>");
    out.line(
        "<style>\n" + resource("theme.css") + resource(styleSheet) + "</style>\n</head>\n<body>");
  }

  public static void close(Output out) {
    out.line("</body>\n</html>");
  }

  static String resource(String name) {
    try {
      return Resources.toString(
          Objects.requireNonNull(Page.class.getResource(name), name), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
