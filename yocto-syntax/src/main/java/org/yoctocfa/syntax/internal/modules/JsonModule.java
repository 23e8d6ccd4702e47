package org.yoctocfa.syntax.internal.modules;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Nullish;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Reads a JSON file as a literal, so that no later pass needs a case for it. */
final class JsonModule {
  private final Source source;
  private final JsonParser parser;

  private JsonModule(Source source, JsonParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** The tree of {@code module.exports = literal}. */
  static Node.Script module(Source source) {
    Expression value = value(source);
    Place at = value.place();
    Pattern exports =
        new Expression.Access(
            at,
            new Expression.Identifier(at, "module"),
            new Node.Key(at, new Expression.Literal(at, "exports"), false),
            false);
    return new Node.Script(
        at,
        List.of(new Statement.Evaluate(at, new Expression.Assignment(at, "=", exports, value))),
        false);
  }

  static Expression value(Source source) {
    try (JsonParser parser = new JsonFactory().createParser(source.text())) {
      return new JsonModule(source, parser).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Expression document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw invalid(parser.currentLocation(), "the file is empty");
      }
      Expression value = current();
      if (parser.nextToken() != null) {
        throw invalid(parser.currentTokenLocation(), "more text follows the value");
      }
      return value;
    } catch (StreamConstraintsException e) {
      throw new SourceException(
          from(offset(parser.currentLocation())),
          "Unsupported feature: JSON that is nested this deeply, or has so long a value");
    } catch (JsonProcessingException e) {
      // The rest of Jackson's message speaks of its own settings.
      String reason = e.getOriginalMessage().split(" \\(|:", 2)[0];
      throw invalid(e.getLocation() == null ? parser.currentLocation() : e.getLocation(), reason);
    }
  }

  private Expression current() throws IOException {
    int start = offset(parser.currentTokenLocation());
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Expression> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(current());
      }
      return new Expression.ArrayLiteral(from(start), elements);
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      List<Node.Member> members = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        members.add(member());
      }
      return new Expression.ObjectLiteral(from(start), members);
    }
    Object value =
        switch (parser.currentToken()) {
          case VALUE_STRING -> parser.getText();
          case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
          case VALUE_NULL -> Nullish.NULL;
          default -> Double.parseDouble(parser.getText());
        };
    return new Expression.Literal(from(start), value);
  }

  private Node.Member member() throws IOException {
    int start = offset(parser.currentTokenLocation());
    String name = parser.currentName();
    parser.nextToken();
    Expression value = current();
    Place at = from(start);
    // Unless computed, this name would set the prototype.
    Node.Key key = new Node.Key(at, new Expression.Literal(at, name), name.equals("__proto__"));
    return new Node.Member(at, Node.Member.Kind.FIELD, key, value, false);
  }

  private Place from(int start) {
    return new Place(source, start, Math.max(start, offset(parser.currentLocation())));
  }

  private int offset(JsonLocation location) {
    return (int) Math.max(0, Math.min(location.getCharOffset(), source.text().length()));
  }

  private SourceException invalid(JsonLocation location, String reason) {
    return new SourceException(
        new Place(source, offset(location), offset(location)),
        "SyntaxError: Invalid JSON: " + reason);
  }
}
