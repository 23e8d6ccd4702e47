package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.Parser;
import com.google.javascript.jscomp.parsing.parser.SourceFile;
import com.google.javascript.jscomp.parsing.parser.TemplateLiteralToken;
import com.google.javascript.jscomp.parsing.parser.Token;
import com.google.javascript.jscomp.parsing.parser.TokenType;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.util.ErrorReporter;
import com.google.javascript.jscomp.parsing.parser.util.SourcePosition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;

/** Runs Closure's low-level parser, and puts its first complaint in plain words. */
final class ClosureParser extends ErrorReporter {
  private static final int MAX_DISGUISES = 20;

  private final Input input;
  private final Disguises disguises;
  private final SourceFile file;
  private final Tokens tokens;
  private boolean disguised;

  private ClosureParser(Input input, char[] text) {
    this.input = input;
    this.disguises = new Disguises(text);
    this.file = new SourceFile("", new String(text));
    this.tokens = new Tokens(input, this, file, disguises);
  }

  static ProgramTree parse(Input input) {
    char[] text = Characters.simplified(input.text());
    for (int mended = 0; ; mended++) {
      ClosureParser attempt = new ClosureParser(input, text);
      try {
        return attempt.parse();
      } catch (SourceException e) {
        if (!attempt.disguised || mended == MAX_DISGUISES) {
          throw e;
        }
      }
    }
  }

  private ProgramTree parse() {
    Parser parser =
        new Parser(new Parser.Config(Parser.Config.Mode.ES8_OR_GREATER, false), this, file);
    // The parser offers no other way to be given a scanner, or to be stopped.
    Internals.set(Parser.class, "scanner", parser, tokens);
    return Objects.requireNonNull(parser.parseProgram());
  }

  @Override
  protected void reportWarning(SourcePosition position, String message) {}

  @Override
  protected void reportError(SourcePosition position, String message) {
    if (message.equals("for-in statement may not have initializer")) {
      // Sloppy code may; the early errors decide.
      return;
    }
    Token last = tokens.last();
    if (message.equals("primary expression expected") && last != null) {

      throw unexpected(last, tokens.beforeLast(), "");
    }
    if (message.equals("Semi-colon expected")) {
      throw unexpected(tokens.peekToken(), last, "");
    }
    if (message.startsWith("'")
        && message.endsWith("' expected")
        && last != null
        && !message.contains(" or ")) {
      String wanted = message.substring(0, message.length() - " expected".length());
      String hint = "; expected " + (wanted.equals("'identifier'") ? "a name" : wanted);
      if (last.getStart().offset == position.offset) {

        throw unexpected(last, tokens.beforeLast(), hint);
      }
      if (wanted.equals("'identifier'") || wanted.equals("':'")) {
        throw unexpected(tokens.peekToken(), last, hint);
      }
    }
    Place place = input.place(position.offset, position.offset);
    if (message.startsWith("Too deep")) {
      throw Nesting.tooDeep(place);
    }
    if (message.equals("unterminated comment")) {
      int after =
          Math.max(last == null ? 0 : last.location.end.offset, input.text().lastIndexOf("*/"));
      int start = Math.max(0, input.text().indexOf("/*", after));
      throw Input.error(input.place(start, start), "Unterminated comment");
    }
    if (message.startsWith("'for-await-of'")) {
      throw input.unsupported(place, "for await");
    }
    if (message.startsWith("Character '")) {
      int c = input.text().codePointAt(position.offset);
      String shown =
          c > ' ' && !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT
              ? "'" + Character.toString(c) + "' "
              : "";
      throw Input.error(place, "Unexpected character " + shown + String.format("(U+%04X)", c));
    }
    throw Input.error(place, Character.toUpperCase(message.charAt(0)) + message.substring(1));
  }

  private SourceException unexpected(Token token, @Nullable Token before, String hint) {
    disguised = disguises.mend(token, before, tokens.openBrackets());
    String previous = before == null ? "" : input.text(before.location);
    String found = input.text(token.location);
    if (before != null && (previous.equals("await") || previous.equals("yield"))) {
      return input.unsupported(
          input.place(before.location), previous.equals("await") ? "await" : "generators");
    }
    if (previous.equals("for") && found.equals("await")) {
      return input.unsupported(input.place(token.location), "for await");
    }
    if (found.equals("with") && before != null && before.type == TokenType.STRING) {
      return input.unsupported(input.place(token.location), "import (ES modules)");
    }
    if (found.equals("import") || found.equals("export")) {
      return input.unsupported(input.place(token.location), found + " (ES modules)");
    }
    if (token.type == TokenType.END_OF_FILE) {
      int end = before == null ? 0 : before.location.end.offset;
      Token open = tokens.innermostBracket();
      String unclosed =
          open == null
              ? hint
              : "; the '"
                  + (open instanceof TemplateLiteralToken ? "${" : input.text(open.location))
                  + "' on line "
                  + input.place(open.location).line()
                  + " is not closed";
      return Input.error(input.place(end, end), "Unexpected end of input" + unclosed);
    }
    String what =
        switch (token.type) {
          case STRING -> "string";
          case NUMBER, BIGINT -> "number";
          case TEMPLATE_HEAD, NO_SUBSTITUTION_TEMPLATE -> "template";
          default -> found.length() > 40 ? "name" : "'" + found + "'";
        };
    return Input.error(input.place(token.location), "Unexpected " + what + hint);
  }
}
