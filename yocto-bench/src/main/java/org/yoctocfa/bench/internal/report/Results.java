package org.yoctocfa.bench.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the tables of a task, and saves them as Markdown and JSON. */
public final class Results {
  private final Path folder;
  private final String task;
  private final PrintStream out;
  private final List<Measurements> tables = new ArrayList<>();

  public Results(Path folder, String task, PrintStream out) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.task = task;
    this.out = out;
  }

  public Path folder() {
    return folder;
  }

  public PrintStream out() {
    return out;
  }

  public void progress(String text) {
    out.println("measuring " + text);
  }

  public void add(Measurements table) {
    if (!table.rows().isEmpty()) {
      tables.add(table);
      out.print("\n" + markdown(table));
    }
  }

  public void save() throws IOException {
    write(task + ".md", tables.stream().map(Results::markdown).collect(Collectors.joining("\n")));
    write(task + ".json", json());
    out.println("\nSaved in " + folder);
  }

  /** Replaces a file of the folder in one step. */
  public void write(String name, String text) throws IOException {
    Path draft = Files.writeString(folder.resolve(name + ".part"), text);
    Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  private static String markdown(Measurements table) {
    return "### " + table.title() + "\n\n" + table.markdown();
  }

  private String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeStringField("java", Runtime.version().toString());
      json.writeNumberField("processors", Runtime.getRuntime().availableProcessors());
      json.writeObjectFieldStart("tables");
      for (Measurements table : tables) {
        json.writeArrayFieldStart(table.title());
        for (Measurement row : table.rows()) {
          json.writeStartObject();
          for (Map.Entry<String, Object> cell : row.cells().entrySet()) {
            json.writeObjectField(cell.getKey(), cell.getValue());
          }
          json.writeEndObject();
        }
        json.writeEndArray();
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    return text + "\n";
  }
}
