package org.yoctocfa.cli.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.yoctocfa.cli.internal.shell.Output;

/**
 * JSON as maps and lists, over Jackson's streaming API, which starts far faster than its mapper.
 */
public final class Json {
  private Json() {}

  /** An object from alternating keys and values. It keeps their order, and takes more. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** The value on one line. */
  public static String line(Object value) {
    StringWriter text = new StringWriter();
    write(value, 0, text);
    return text.toString();
  }

  /** Writes the value with a line for each entry of its outer levels, and a line end. */
  public static void print(Object value, int levels, Output out) {
    write(value, levels, out);
    out.line("");
  }

  private static void write(Object value, int levels, Writer out) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.setPrettyPrinter(new Layout(levels));
      write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> array) {
      json.writeStartArray();
      for (Object element : array) {
        write(element, json);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }

  /** Reads one object whose values are strings and whole numbers. */
  public static Map<String, Object> readFlat(String text) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(json, "not an object");
      }
      Map<String, Object> object = new LinkedHashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        object.put(
            key,
            json.nextToken() == JsonToken.VALUE_STRING
                ? json.getText()
                : (Object) json.getLongValue());
      }
      if (json.nextToken() != null) {
        throw new JsonParseException(json, "more than one value");
      }
      return object;
    }
  }

  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    private final int levels;

    Layout(int levels) {
      this.levels = levels;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      breakLine(json, 0);
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      breakLine(json, 0);
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      breakLine(json, 0);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      writeObjectEntrySeparator(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(json.getOutputContext().getNestingDepth() <= levels ? ": " : ":");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      end(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int entries) throws IOException {
      end(json, entries, ']');
    }

    private void end(JsonGenerator json, int entries, char bracket) throws IOException {
      if (entries > 0) {
        breakLine(json, 1);
      }
      json.writeRaw(bracket);
    }

    private void breakLine(JsonGenerator json, int outdent) throws IOException {
      int depth = json.getOutputContext().getNestingDepth();
      if (depth <= levels) {
        json.writeRaw("\n" + "  ".repeat(depth - outdent));
      }
    }
  }
}
