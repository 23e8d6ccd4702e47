package org.yoctocfa.concrete.internal.inspector;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Node's rules for fitting what is shown into lines of some width, at some indentation. */
public record LineFitting(InspectOptions style, int indentation) {
  private static final int MOST_COLUMNS = 15;
  private static final int SEPARATOR = ", ".length();

  /** How much higher than wide a character is taken to be. */
  private static final double ASPECT = 2.5;

  /** Puts entries in braces: on one line if that is allowed and they fit, else one to a line. */
  public String enclose(
      String base, String opening, List<String> entries, String closing, boolean mayBeOneLine) {
    String start = base.isEmpty() ? opening : base + " " + opening;
    if (mayBeOneLine) {
      String line = String.join(", ", entries);
      long needed =
          12L
              + indentation
              + base.length()
              + opening.length()
              + InspectOptions.plain(line).length();
      if (needed <= style.lineWidth() && line.indexOf('\n') < 0 && base.indexOf('\n') < 0) {
        return start + " " + line + " " + closing;
      }
    }
    String newLine = "\n" + " ".repeat(indentation);
    return start + newLine + "  " + String.join("," + newLine + "  ", entries) + newLine + closing;
  }

  /**
   * Arranges more than six short entries in rows, to make about a square.
   *
   * @param lastApart whether the last entry keeps a row of its own
   */
  public List<String> inColumns(List<String> entries, boolean lastApart, boolean alignRight) {
    List<String> cells = entries.subList(0, entries.size() - (lastApart ? 1 : 0));
    boolean grouped = entries.size() > 6 && style.levelsOnALine() != InspectOptions.ALL_LEVELS;
    int columns = grouped ? columnCount(cells, entries.size()) : 1;
    if (columns <= 1) {
      return entries;
    }
    int[] widths = new int[columns];
    for (int i = 0; i < cells.size(); i++) {
      widths[i % columns] = Math.max(widths[i % columns], width(cells.get(i)));
    }
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String padding = " ".repeat(widths[i % columns] - width(cells.get(i)));
      row.append(alignRight ? padding : "").append(cells.get(i));
      if (i % columns == columns - 1 || i == cells.size() - 1) {
        rows.add(row.toString());
        row.setLength(0);
      } else {
        row.append(", ").append(alignRight ? "" : padding);
      }
    }
    rows.addAll(entries.subList(cells.size(), entries.size()));
    return rows;
  }

  private int columnCount(List<String> cells, int entryCount) {
    double total = 0;
    int widest = 0;
    for (String cell : cells) {
      total += width(cell) + SEPARATOR;
      widest = Math.max(widest, width(cell) + SEPARATOR);
    }
    boolean even = total / widest > 5 || widest <= 6 + SEPARATOR;
    if (!even || 3L * widest + indentation >= style.lineWidth()) {
      return 1;
    }
    double typical = Math.max(widest - 3 - Math.sqrt(widest - total / entryCount), 1);
    long square = Math.round(Math.sqrt(ASPECT * typical * cells.size()) / typical);
    long most = Math.min(4L * style.levelsOnALine(), MOST_COLUMNS);
    return (int) Math.min(square, Math.min((style.lineWidth() - indentation) / widest, most));
  }

  /** The cells that a text takes in a terminal. */
  public static int width(String colored) {
    String text = InspectOptions.plain(colored);
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int type = Character.getType(c);
      if (type != Character.CONTROL
          && type != Character.FORMAT
          && type != Character.NON_SPACING_MARK) {
        width += isWide(c) ? 2 : 1;
      }
    }
    return width;
  }

  /** East Asian scripts, and pictures. */
  private static boolean isWide(int c) {
    return (c >= 0x1100 && c <= 0x115F)
        || (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || (c >= 0x20000 && c <= 0x3FFFD);
  }

  /** In the first kind of quotes that the text does not hold. */
  public static String quoted(String text) {
    char quote = '\'';
    if (text.indexOf('\'') >= 0 && text.indexOf('"') < 0) {
      quote = '"';
    } else if (text.indexOf('\'') >= 0 && text.indexOf('`') < 0 && !text.contains("${")) {
      quote = '`';
    }
    return quote + escaped(text, quote) + quote;
  }

  public static String escaped(String text, char quote) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int named = "\b\t\n\f\r\\".indexOf(c);
      if (named >= 0 || c == quote) {
        result.append('\\').append(named >= 0 ? "btnfr\\".charAt(named) : quote);
      } else if (Character.isISOControl(c)) {
        result.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      } else if (Character.getType(c) == Character.SURROGATE) {
        result.append("\\u").append(Integer.toHexString(c));
      } else {
        result.appendCodePoint(c);
      }
    }
    return result.toString();
  }
}
