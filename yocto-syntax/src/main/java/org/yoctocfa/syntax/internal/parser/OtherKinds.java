package org.yoctocfa.syntax.internal.parser;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

/** Names the cause when a text does not parse because it is not JavaScript at all. */
final class OtherKinds {
  /** How much text on either side of the error is looked at. */
  private static final int NEAR = 200;

  private OtherKinds() {}

  /** An error that says what the text is, or else the one given. */
  static SourceException explain(Source source, SourceException error) {
    if (error.place().isEmpty()) {
      return error;
    }
    Place place = error.place().get();
    String cause = ofWholeFile(source);
    if (cause == null && error.reason().startsWith("SyntaxError")) {
      cause = atError(source.text(), place.start());
    }
    return cause == null ? error : new SourceException(place, error.reason() + ". " + cause);
  }

  private static @Nullable String ofWholeFile(Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    String head = source.text().substring(0, Math.min(source.text().length(), 4 * NEAR));
    if (finds("[\\x00-\\x08]", head)) {
      return "This looks like a binary file, not source text";
    } else if (finds("\\.[cm]?tsx?$", name)) {
      return compile("TypeScript");
    } else if (finds("\\.(x?html?|vue|svelte)$", name)
        || finds("(?i)\\A\\s*<(!doctype|!--|html|head|body|script|meta|template)", head)) {
      return "This looks like HTML, which is not supported: put the script in a file of its own";
    } else if (finds("\\A\\s*<\\?xml", head)) {
      return "This looks like XML, not JavaScript";
    } else if (name.endsWith(".json")) {
      return "This looks like JSON, which is data: require it from a program";
    }
    return null;
  }

  private static @Nullable String atError(String text, int at) {
    String before = text.substring(Math.max(0, at - NEAR), at);
    String after = text.substring(at, Math.min(text.length(), at + NEAR));
    if (after.startsWith("\033[")) {
      return "This looks like a terminal's colour code: copy the program again as plain text";
    }
    if (finds("\\A<[A-Za-z]\\w*(\\s+extends [^>]*|,[^>]*)?>\\(", after)
        || (finds("\\b(class|function)\\s+[\\w$]+\\s*\\z", before) && after.startsWith("<"))) {
      return compile("TypeScript");
    }
    if (finds("\\A<(>|[A-Za-z][\\w.:-]*[\\s/>])", after)) {
      return compile("JSX");
    }
    if (finds("\\A@[A-Za-z_$]", after)) {
      return "This looks like a decorator, which is not supported: compile it to JavaScript first";
    }
    boolean annotation =
        finds(
                "\\A\\??:\\s*((string|number|boolean|void|any|unknown|never|object)\\b|[A-Z]\\w*\\s*[=,;){<\\[|])",
                after)
            || (after.startsWith(":")
                && finds(
                    "(\\b(let|const|var)\\s+|\\bfunction\\b[\\s\\w$]*\\(\\s*)[\\w$]+\\s*\\z",
                    before));
    boolean keyword =
        finds(
                "\\b(interface|type|namespace|declare|abstract|private|public|protected|readonly)"
                    + " +\\z",
                before)
            || finds(
                "\\A(enum|as|satisfies|implements|interface|type|declare|abstract|namespace) +[\\w$]",
                after)
            || (finds("\\A![.;,)]", after) && finds("[\\w$)\\]]\\z", before));
    return annotation || keyword ? compile("TypeScript") : null;
  }

  private static String compile(String language) {
    return "This looks like "
        + language
        + ", which is not supported: compile it to JavaScript first";
  }

  private static boolean finds(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).find();
  }
}
