package org.yoctocfa.cli.internal.node;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads what one Node process writes under {@code NODE_V8_COVERAGE}. */
final class V8Coverage {
  private static final String FILE_SCHEME = "file://";

  /** A file that Node compiled. If its top level ran, that is the first of its functions. */
  record Script(Path file, List<Range> functions) {}

  /** A function's text, in UTF-16 offsets, and how often it was entered. */
  record Range(String name, int start, int end, long count) {}

  private interface Element<T> {
    T read() throws IOException;
  }

  private record Listed(String url, List<Range> functions) {}

  private final JsonParser json;

  private V8Coverage(JsonParser json) {
    this.json = json;
  }

  /** The scripts that are files, so neither Node's own nor the text of an {@code eval}. */
  static List<Script> read(Path report) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(report.toFile())) {
      json.nextToken();
      return new V8Coverage(json).scripts();
    }
  }

  private List<Script> scripts() throws IOException {
    List<Script> scripts = new ArrayList<>();
    expect(JsonToken.START_OBJECT);
    while (nextField()) {
      if (!json.currentName().equals("result")) {
        json.skipChildren();
        continue;
      }
      for (Listed script : array(this::script)) {
        if (script.url().startsWith(FILE_SCHEME)) {
          scripts.add(new Script(fileOf(script.url()), script.functions()));
        }
      }
    }
    return scripts;
  }

  private Listed script() throws IOException {
    String url = "";
    List<Range> functions = List.of();
    while (nextField()) {
      switch (json.currentName()) {
        case "url" -> url = json.getText();
        case "functions" -> functions = array(this::function);
        default -> json.skipChildren();
      }
    }
    return new Listed(url, functions);
  }

  private Range function() throws IOException {
    String name = "";
    List<Range> ranges = List.of();
    while (nextField()) {
      switch (json.currentName()) {
        case "functionName" -> name = json.getText();
        case "ranges" -> ranges = array(this::range);
        default -> json.skipChildren();
      }
    }
    if (ranges.isEmpty()) {
      throw new JsonParseException(json, "a function has no range");
    }
    // The other ranges are those of its blocks.
    Range whole = ranges.get(0);
    return new Range(name, whole.start(), whole.end(), whole.count());
  }

  private Range range() throws IOException {
    int start = 0;
    int end = 0;
    long count = 0;
    while (nextField()) {
      switch (json.currentName()) {
        case "startOffset" -> start = json.getIntValue();
        case "endOffset" -> end = json.getIntValue();
        case "count" -> count = json.getLongValue();
        default -> json.skipChildren();
      }
    }
    return new Range("", start, end, count);
  }

  private <T> List<T> array(Element<T> element) throws IOException {
    expect(JsonToken.START_ARRAY);
    List<T> elements = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      expect(JsonToken.START_OBJECT);
      elements.add(element.read());
    }
    return elements;
  }

  /** Moves to the value of the object's next field, if it has one. */
  private boolean nextField() throws IOException {
    return json.nextFieldName() != null && json.nextToken() != null;
  }

  private void expect(JsonToken token) throws IOException {
    if (json.currentToken() != token) {
      throw new JsonParseException(json, "expected " + token.asString());
    }
  }

  /** Node leaves characters in a URL, such as brackets, that {@link URI} would refuse. */
  private Path fileOf(String url) throws IOException {
    String encoded = url.substring(FILE_SCHEME.length()).replaceFirst("[?#].*", "");
    try {
      String path = URLDecoder.decode(encoded.replace("+", "%2B"), StandardCharsets.UTF_8);
      return Path.of(URI.create(new URI("file", null, path, null).toASCIIString()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new JsonParseException(json, "not the URL of a file: " + url, e);
    }
  }
}
