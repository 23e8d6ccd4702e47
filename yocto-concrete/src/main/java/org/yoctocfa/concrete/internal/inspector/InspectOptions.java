package org.yoctocfa.concrete.internal.inspector;

import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * The options of {@code util.inspect} that decide how things look.
 *
 * @param levelsOnALine an object goes on one line only if fewer levels than this lie below it
 */
public record InspectOptions(
    int lineWidth,
    int levelsOnALine,
    int mostItems,
    int longestString,
    boolean sorted,
    boolean colors,
    boolean numericSeparator) {
  public static final InspectOptions USUAL =
      new InspectOptions(80, 3, 100, 10_000, false, false, false);

  /** For {@code console.table}: on one line, with few items. */
  static final InspectOptions CELL =
      new InspectOptions(Integer.MAX_VALUE, 3, 3, 10_000, false, false, false);

  /** What {@code compact: true} stands for. */
  static final int ALL_LEVELS = Integer.MAX_VALUE;

  private static final char ESCAPE = 0x1B;

  public static InspectOptions of(JsObject options) {
    Object compact = options.dataValue("compact");
    return new InspectOptions(
        limit(options.dataValue("breakLength")),
        compact.equals(false) ? 0 : limit(compact),
        limit(options.dataValue("maxArrayLength")),
        limit(options.dataValue("maxStringLength")),
        Primitives.toBoolean(options.dataValue("sorted")),
        Primitives.toBoolean(options.dataValue("colors")),
        Primitives.toBoolean(options.dataValue("numericSeparator")));
  }

  private static int limit(Object option) {
    return option instanceof Double number ? Math.max(0, number.intValue()) : Integer.MAX_VALUE;
  }

  /** The text of a value, in the color of its type. */
  public String of(Object value, String text) {
    if (value instanceof JsObject object) {
      return switch (object.kind().name()) {
        case "FUNCTION" -> special(text);
        case "REGEXP" -> painted(text, 31, 39);
        case "DATE" -> painted(text, 35, 39);
        case "BOOLEAN", "NUMBER", "BIGINT", "STRING", "SYMBOL" ->
            of(Contents.slot(object, "value"), text);
        default -> text;
      };
    } else if (value instanceof Nullish) {
      return value == Nullish.NULL ? painted(text, 1, 22) : painted(text, 90, 39);
    }
    return painted(text, value instanceof CharSequence || value instanceof JsSymbol ? 32 : 33, 39);
  }

  /** The text of a number, perhaps with its digits in threes, counted from the point. */
  String digits(String text) {
    if (!numericSeparator || text.contains("e")) {
      return text;
    }
    int point = text.contains(".") ? text.indexOf('.') : text.length();
    return text.substring(0, point).replaceAll("(?<=\\d)(?=(?:\\d{3})++n?$)", "_")
        + text.substring(point).replaceAll("\\d{3}(?=\\d)", "$0_");
  }

  /** A text that stands in for what is not shown. */
  String special(String text) {
    return painted(text, 36, 39);
  }

  private String painted(String text, int on, int off) {
    return colors && !text.isEmpty()
        ? ESCAPE + "[" + on + "m" + text + ESCAPE + "[" + off + "m"
        : text;
  }

  /** A text without a terminal's escape sequences: commands with a string, and all the others. */
  public static String withoutSequences(String text) {
    return text.replaceAll(
        "\\e\\][^\\a\\e\\x9C]*+(?:\\a|\\e\\\\|\\x9C)|(?:\\e\\[|\\x9B)[0-?]*+[@-~]|\\e[()#]?[0-9A-PR-TZcf-nq-uy=><]",
        "");
  }

  /** A text as it takes up room: without its colors. */
  static String plain(String text) {
    return text.indexOf(ESCAPE) < 0 ? text : text.replaceAll(ESCAPE + "\\[\\d\\d?m", "");
  }
}
