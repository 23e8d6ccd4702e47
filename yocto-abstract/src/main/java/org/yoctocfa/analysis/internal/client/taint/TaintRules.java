package org.yoctocfa.analysis.internal.client.taint;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

/** A file of rules: {@code {"sources": [], "sinks": [], "sanitizers": []}}. */
record TaintRules(List<Entry> sources, List<Entry> sinks, List<Entry> sanitizers) {
  private static final List<String> KEYS = List.of("sources", "sinks", "sanitizers");
  private static final Pattern ENTRY = Pattern.compile("([^\\s(),]+)(?:\\(([\\d, ]+)\\))?");

  /** A name, with the positions of the arguments that count; with none, all do. */
  record Entry(Place place, String name, Set<Integer> arguments) {
    boolean covers(Label.Arrival arrival) {
      return name.equals(arrival.name())
          && (arguments.isEmpty()
              || arrival.argument() == Label.Arrival.ANY_POSITION
              || arguments.contains(arrival.argument()));
    }
  }

  static TaintRules read(Source source) {
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      return new Reader(source, json).read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Reader(Source source, JsonParser json) {
    TaintRules read() throws IOException {
      try {
        return rules();
      } catch (JsonProcessingException e) {
        // The rest of Jackson's message speaks of its own settings.
        String reason = e.getOriginalMessage().split(" \\(|:", 2)[0];
        throw new SourceException(
            at(e.getLocation() == null ? json.currentLocation() : e.getLocation()),
            "invalid JSON: " + reason);
      }
    }

    private TaintRules rules() throws IOException {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw mistake("expected an object with sources, sinks and sanitizers");
      }
      Place start = at(json.currentTokenLocation());
      Map<String, List<Entry>> lists = new HashMap<>();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        if (!KEYS.contains(key)) {
          throw mistake("unknown key; the known ones are " + String.join(", ", KEYS));
        } else if (lists.containsKey(key)) {
          throw mistake(key + " is given twice");
        }
        lists.put(key, entries(key));
      }
      if (json.nextToken() != null) {
        throw mistake("more text follows the rules");
      } else if (!lists.containsKey("sinks")) {
        throw new SourceException(start, "the rules have no sinks");
      }
      return new TaintRules(
          lists.getOrDefault("sources", List.of()),
          lists.get("sinks"),
          lists.getOrDefault("sanitizers", List.of()));
    }

    private List<Entry> entries(String key) throws IOException {
      if (json.nextToken() != JsonToken.START_ARRAY) {
        throw mistake(key + " must be a list of names");
      }
      List<Entry> entries = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        Matcher entry =
            ENTRY.matcher(json.currentToken() == JsonToken.VALUE_STRING ? json.getText() : "");
        if (!entry.matches()) {
          throw mistake("expected a name such as \"query\" or \"child_process.exec\"");
        } else if (entry.group(2) != null && !key.equals("sinks")) {
          throw mistake("only a sink can name arguments");
        }
        entries.add(
            new Entry(at(json.currentTokenLocation()), entry.group(1), positions(entry.group(2))));
      }
      return List.copyOf(entries);
    }

    private Set<Integer> positions(@Nullable String list) {
      Set<Integer> positions = new HashSet<>();
      for (String position : list == null ? new String[0] : list.split(",", -1)) {
        if (!position.strip().matches("\\d{1,4}")) {
          throw mistake("expected the positions of arguments, as in \"fs.rename(0, 1)\"");
        }
        positions.add(Integer.valueOf(position.strip()));
      }
      return positions;
    }

    private SourceException mistake(String reason) {
      return new SourceException(at(json.currentTokenLocation()), reason);
    }

    private Place at(JsonLocation location) {
      int offset = (int) Math.max(0, Math.min(location.getCharOffset(), source.text().length()));
      return new Place(source, offset, offset);
    }
  }
}
