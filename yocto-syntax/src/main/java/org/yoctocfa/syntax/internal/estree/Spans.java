package org.yoctocfa.syntax.internal.estree;

import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.Characters;

/** Finds in valid text the few places that ESTree has and the parser's tree does not keep. */
final class Spans {
  private Spans() {}

  static Place between(Place in, int start, int end) {
    return new Place(in.source(), start, end);
  }

  /** The first offset from here that is neither blank nor in a comment. */
  static int skipBlanks(Place in, int from) {
    String text = in.source().text();
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (text.startsWith("/*", at)) {
        at = text.indexOf("*/", at + 2) + 2;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && !Characters.endsLine(text.charAt(at))) {
          at++;
        }
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  /** The offset of a sign, where only words and other signs lie before it. */
  static int find(Place in, int from, String sign) {
    int at = skipBlanks(in, from);
    while (at < in.end() && !in.source().text().startsWith(sign, at)) {
      at = skipBlanks(in, at + 1);
    }
    return at;
  }

  /** The next name or string. */
  static Place word(Place in, int from) {
    String text = in.source().text();
    int start = skipBlanks(in, from);
    char quote = text.charAt(start);
    int at = start;
    if (quote == '"' || quote == '\'') {
      at++;
      while (text.charAt(at) != quote) {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
      return between(in, start, at + 1);
    }
    while (at < in.end()) {
      int c = text.codePointAt(at);
      if (text.startsWith("\\u{", at)) {
        at = text.indexOf('}', at) + 1;
      } else if (c == '\\' || c == '$' || Character.isUnicodeIdentifierPart(c)) {
        at += Character.charCount(c);
      } else {
        break;
      }
    }
    return between(in, start, at);
  }

  /** The characters of a template from here up to its next substitution, or its end. */
  static Place templateText(Place in, int start) {
    String text = in.source().text();
    int at = start;
    while (text.charAt(at) != '`' && !text.startsWith("${", at)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return between(in, start, at);
  }

  /** The dots of a rest element, with its target. */
  static Place rest(Place in, int from, Place target) {
    return between(in, find(in, from, "..."), target.end());
  }
}
