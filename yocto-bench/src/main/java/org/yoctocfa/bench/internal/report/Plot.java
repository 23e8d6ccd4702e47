package org.yoctocfa.bench.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines on a logarithmic vertical axis, as SVG. */
public final class Plot {
  private record Point(int x, double y) {}

  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");
  private static final int WIDTH = 330;
  private static final int LEFT = 70;
  private static final int RIGHT = 310;
  private static final int TOP = 36;
  private static final int BOTTOM = 236;
  private static final int LEGEND = 292;
  private static final int LINE = 16;

  private final String title;
  private final String xName;
  private final String yName;
  private final boolean logarithmicX;
  private final Map<String, List<Point>> series = new LinkedHashMap<>();

  public Plot(String title, String xName, String yName, boolean logarithmicX) {
    this.title = title;
    this.xName = xName;
    this.yName = yName;
    this.logarithmicX = logarithmicX;
  }

  /** Adds a point to a line, and says whether there was one that the axis can show. */
  public boolean add(String line, int x, @Nullable Double y) {
    if (y == null || y <= 0) {
      return false;
    }
    return series.computeIfAbsent(line, unused -> new ArrayList<>()).add(new Point(x, y));
  }

  public static String sideBySide(List<Plot> plots) {
    int lines = plots.stream().mapToInt(plot -> plot.series.size()).max().orElse(0);
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif'"
                + " font-size='12'>\n<rect width='100%%' height='100%%' fill='white'/>\n",
            WIDTH * plots.size(), LEGEND + LINE * lines));
    for (int i = 0; i < plots.size(); i++) {
      svg.append(format("<g transform='translate(%d)'>\n", WIDTH * i));
      plots.get(i).draw(svg);
      svg.append("</g>\n");
    }
    return svg + "</svg>\n";
  }

  private void draw(StringBuilder svg) {
    double middle = (LEFT + RIGHT) / 2.0;
    svg.append(label(middle, 20, "text-anchor='middle' font-weight='bold'", title));
    svg.append(label(middle, BOTTOM + 34, "text-anchor='middle'", xName));
    svg.append(
        label(-(TOP + BOTTOM) / 2.0, 14, "text-anchor='middle' transform='rotate(-90)'", yName));
    if (series.isEmpty()) {
      return;
    }
    for (int power = lowestPower(); power <= highestPower(); power++) {
      double y = y(Math.pow(10, power));
      String tick = BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
      svg.append(format("<path d='M%d %.1fH%d' stroke='#ddd'/>\n", LEFT, y, RIGHT));
      svg.append(label(LEFT - 6, y + 4, "text-anchor='end'", tick));
    }
    for (int x : points().map(Point::x).distinct().toList()) {
      svg.append(label(x(x), BOTTOM + 16, "text-anchor='middle'", String.valueOf(x)));
    }
    int index = 0;
    for (Map.Entry<String, List<Point>> line : series.entrySet()) {
      String colour = COLOURS.get(index % COLOURS.size());
      StringJoiner path = new StringJoiner(" ");
      for (Point point : line.getValue()) {
        double x = x(point.x());
        double y = y(point.y());
        path.add(format("%.1f,%.1f", x, y));
        svg.append(format("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>\n", x, y, colour));
      }
      svg.append(
          format(
              "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>\n", path, colour));
      svg.append(label(LEFT, LEGEND + LINE * index, "fill='" + colour + "'", line.getKey()));
      index++;
    }
  }

  private double x(int value) {
    DoubleSummaryStatistics range = points().mapToDouble(p -> alongX(p.x())).summaryStatistics();
    double span = range.getMax() - range.getMin();
    return LEFT + (RIGHT - LEFT) * (span == 0 ? 0.5 : (alongX(value) - range.getMin()) / span);
  }

  private double alongX(int value) {
    return logarithmicX ? Math.log10(value) : value;
  }

  private double y(double value) {
    return BOTTOM
        - (BOTTOM - TOP) * (Math.log10(value) - lowestPower()) / (highestPower() - lowestPower());
  }

  private int lowestPower() {
    return (int) Math.floor(Math.log10(points().mapToDouble(Point::y).min().orElseThrow()));
  }

  private int highestPower() {
    return (int) Math.floor(Math.log10(points().mapToDouble(Point::y).max().orElseThrow())) + 1;
  }

  private Stream<Point> points() {
    return series.values().stream().flatMap(List::stream);
  }

  private static String label(double x, double y, String attributes, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replaceAll("\\p{Cntrl}", " ");
    return format("<text x='%.1f' y='%.1f' %s>%s</text>\n", x, y, attributes, escaped);
  }

  @com.google.errorprone.annotations.FormatMethod
  private static String format(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }
}
