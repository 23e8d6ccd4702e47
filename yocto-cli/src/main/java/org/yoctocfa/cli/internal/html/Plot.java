package org.yoctocfa.cli.internal.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.yoctocfa.cli.internal.text.Quote;

/** Bars in labelled rows, a panel for each quantity, as SVG. */
public final class Plot {
  private static final int ROW = 24;
  private static final int LETTER = 7;
  private static final int BAR = 110;
  private static final int PANEL = 165;

  /** For a picture that stands in no page. */
  private static final String STYLE =
      "<style>svg{background:white} text{font:11.5px monospace} .label{text-anchor:end}"
          + " .axis{font-weight:bold} rect{fill:#0072b2} .time{fill:#d55e00}</style>";

  /**
   * One quantity. Its bars start at zero, or on a logarithmic scale just below the least.
   *
   * @param kind the class of its bars in a style sheet
   */
  public record Panel(String kind, String title, boolean logarithmic) {}

  /** A quantity, and how it is written beside its bar. */
  public record Bar(double value, String text) {}

  private record Line(String label, List<Bar> bars, String failure) {}

  private final String description;
  private final List<Panel> panels;
  private final List<Line> lines = new ArrayList<>();

  public Plot(String description, Panel... panels) {
    this.description = description;
    this.panels = List.of(panels);
  }

  /** A row with a bar for each panel. */
  public void row(String label, Bar... bars) {
    lines.add(new Line(label, List.of(bars), ""));
  }

  /** A row that says why it has no bars. */
  public void failed(String label, String reason) {
    lines.add(new Line(label, List.of(), reason));
  }

  /** An element of a page that styles it. */
  public String element() {
    return svg("", "");
  }

  /** A file of its own. */
  public String document() {
    return svg(" xmlns=\"http://www.w3.org/2000/svg\"", STYLE) + "\n";
  }

  private String svg(String attributes, String style) {
    int left = 12 + LETTER * lines.stream().mapToInt(line -> line.label.length()).max().orElse(0);
    StringBuilder svg = new StringBuilder(style);
    for (int panel = 0; panel < panels.size(); panel++) {
      svg.append(text("axis", left + panel * PANEL, 0, panels.get(panel).title));
    }
    int y = 0;
    for (Line line : lines) {
      y += ROW;
      svg.append(text("label", left - 8, y, line.label));
      for (int panel = 0; panel < line.bars.size(); panel++) {
        svg.append(bar(panel, line.bars.get(panel), left + panel * PANEL, y));
      }
      svg.append(line.bars.isEmpty() ? text("failed", left, y, line.failure) : "");
    }
    return "<svg%s role=\"img\" aria-label=\"%s\" width=\"%s\" height=\"%s\">%s</svg>"
        .formatted(attributes, Quote.html(description), left + panels.size() * PANEL, y + ROW, svg);
  }

  private String bar(int panel, Bar bar, int x, int y) {
    DoubleSummaryStatistics range =
        lines.stream()
            .filter(line -> !line.bars.isEmpty())
            .mapToDouble(line -> line.bars.get(panel).value)
            .filter(value -> value > 0)
            .summaryStatistics();
    double floor = range.getMin() / 2;
    double share =
        panels.get(panel).logarithmic
            ? Math.log(bar.value / floor) / Math.log(range.getMax() / floor)
            : bar.value / range.getMax();
    int width = bar.value > 0 ? (int) Math.max(1, BAR * share) : 1;
    return "<rect class=\"%s\" x=\"%s\" y=\"%s\" width=\"%s\" height=\"16\" rx=\"2\"/>"
            .formatted(panels.get(panel).kind, x, y + 4, width)
        + text("figure", x + width + 5, y, bar.text);
  }

  private static String text(String kind, int x, int y, String text) {
    return "<text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>"
        .formatted(kind, x, y + 16, Quote.html(text));
  }
}
