package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where Closure refuses good JavaScript, overwrites it with text of the same length and role, for
 * another attempt. The converters read the real text.
 *
 * <ul>
 *   <li>The {@code in} of {@code for (a ? b in c : d;;)} becomes {@code <=}.
 *   <li>{@code let} in {@code a = let[0]}, and {@code yield} outside a generator, become names.
 *   <li>So do the literal of {@code [{}.a] = b}, and the inner construction of {@code new new
 *       A().b}.
 * </ul>
 */
final class Disguises {
  private final char[] text;
  private final BitSet itemStarts = new BitSet();

  /** The end, by its start, of each literal that is an item of a list and has a property read. */
  private final Map<Integer, Integer> operands = new HashMap<>();

  private int lastClosed = -1;
  private int innerNew = -1;
  private int furthest;

  Disguises(char[] text) {
    this.text = text;
  }

  /** Sees each token that the parser takes. A pattern is taken twice, first as an expression. */
  void note(Token token, @Nullable Token before) {
    int start = token.getStart().offset;
    furthest = Math.max(furthest, start);
    if (before == null || before.getStart().offset >= start) {
      return;
    }
    switch (before.type) {
      case OPEN_SQUARE, COMMA, COLON, ELLIPSIS -> itemStarts.set(start);
      case NEW -> innerNew = token.type == TokenType.NEW ? start : innerNew;
      case CLOSE_SQUARE, CLOSE_CURLY -> {
        if (readsProperty(token) && lastClosed >= 0 && itemStarts.get(lastClosed)) {
          operands.put(lastClosed, before.location.end.offset);
        }
      }
      default -> {}
    }
  }

  void noteClosed(Token openingBracket) {
    lastClosed = openingBracket.getStart().offset;
  }

  /** Changes the text if a refused token may be one of the known cases, and says whether it did. */
  boolean mend(Token refused, @Nullable Token before, List<Token> openBrackets) {
    int start = refused.getStart().offset;
    if (refused.type == TokenType.IN) {
      "<=".getChars(0, 2, text, start);
      return true;
    }
    if (refused.type == TokenType.LET || refused.type == TokenType.YIELD) {
      return asName(start, refused.location.end.offset);
    }
    if (innerNew >= 0
        && innerNew < start
        && readsProperty(refused)
        && before != null
        && before.type == TokenType.CLOSE_PAREN) {
      return asName(innerNew, before.location.end.offset);
    }
    if (start >= furthest) {
      return false;
    }
    for (Token open : openBrackets) {
      if (operandAsName(open.getStart().offset)) {
        return true;
      }
    }
    return operandAsName(lastClosed);
  }

  private boolean operandAsName(int start) {
    Integer end = operands.get(start);
    return end != null && asName(start, end);
  }

  private boolean asName(int start, int end) {
    Arrays.fill(text, start, end, 'Z');
    return true;
  }

  private static boolean readsProperty(Token token) {
    return token.type == TokenType.PERIOD || token.type == TokenType.OPEN_SQUARE;
  }
}
