package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.util.SourceRange;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

/** The text handed to Closure's parser, and the way back from its offsets to places. */
final class Input {
  private final Source source;
  private final Language language;
  private final String text;
  private final int base;

  private Input(Source source, Language language, String text, int base) {
    this.source = source;
    this.language = language;
    this.text = text;
    this.base = base;
  }

  static Input whole(Source source, Language language) {
    return new Input(source, language, source.text(), 0);
  }

  /** A stretch of a source, with some text around it that makes it a script. */
  static Input part(Source source, int start, int end, String before, String after) {
    String text = before + source.text().substring(start, end) + after;
    return new Input(source, Language.JS, text, start - before.length());
  }

  String text() {
    return text;
  }

  String text(SourceRange range) {
    return text.substring(range.start.offset, range.end.offset);
  }

  Place place(int start, int end) {
    int length = source.text().length();
    return new Place(
        source, Math.max(0, Math.min(base + start, length)), Math.min(base + end, length));
  }

  Place place(SourceRange range) {
    return place(range.start.offset, range.end.offset);
  }

  Place place(ParseTree tree) {
    return place(tree.location);
  }

  /** The offset of the first token at or after an offset. */
  int skipBlanks(int offset) {
    int at = offset;
    while (at < text.length()) {
      if (text.startsWith("/*", at) && text.indexOf("*/", at + 2) >= 0) {
        at = text.indexOf("*/", at + 2) + 2;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && !Characters.endsLine(text.charAt(at))) {
          at++;
        }
      } else if (Characters.isSpace(text.charAt(at)) || Characters.endsLine(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  static SourceException error(Place place, String reason) {
    return new SourceException(place, "SyntaxError: " + reason);
  }

  SourceException error(ParseTree tree, String reason) {
    return error(place(tree), reason);
  }

  SourceException unsupported(Place place, String feature) {
    String of = language == Language.YOCTO ? "Yocto-JavaScript " : "";
    return new SourceException(place, "Unsupported " + of + "feature: " + feature);
  }

  SourceException unsupported(ParseTree tree, String feature) {
    return unsupported(place(tree), feature);
  }
}
