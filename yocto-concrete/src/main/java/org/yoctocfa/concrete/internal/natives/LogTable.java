package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.concrete.internal.inspector.Contents;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.inspector.LineFitting;
import org.yoctocfa.concrete.internal.inspector.ObjectNames;
import org.yoctocfa.concrete.internal.machine.JsArray;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** What {@code console.table} draws. */
final class LogTable {
  private final Map<String, Map<Integer, String>> columns = new LinkedHashMap<>();
  private int rows;

  private LogTable() {}

  static String format(JsObject data, Object chosen) {
    LogTable table = new LogTable();
    if (data.kind() == ObjectKind.MAP || data.kind() == ObjectKind.SET) {
      table.addCollection(data);
    } else {
      table.addProperties(data, chosen);
    }
    return table.draw();
  }

  private void addCollection(JsObject collection) {
    Map<Integer, String> indices = column("(iteration index)");
    for (Contents.Entry entry : Contents.entries(collection, 0)) {
      indices.put(rows, String.valueOf(rows));
      if (collection.kind() == ObjectKind.MAP) {
        column("Key").put(rows, cell(entry.key()));
      }
      column("Values").put(rows++, cell(entry.value()));
    }
  }

  private void addProperties(JsObject data, Object chosen) {
    Map<Integer, String> indices = column("(index)");
    Map<Integer, String> primitives = new HashMap<>();
    for (String index : names(data)) {
      indices.put(rows, index);
      Object row = data.dataValue(index);
      if (chosen instanceof JsArray) {
        for (Object name : Natives.elements(chosen)) {
          addCell(row, ObjectNames.brief(name));
        }
      } else if (row instanceof JsObject object) {
        for (String name : names(object)) {
          addCell(row, name);
        }
      } else {
        primitives.put(rows, cell(row));
      }
      rows++;
    }
    if (!primitives.isEmpty()) {
      column("Values").putAll(primitives);
    }
  }

  private void addCell(Object row, String name) {
    Map<Integer, String> column = column(name);
    if (row instanceof JsObject object && object.ownProperty(name) != null) {
      column.put(rows, cell(object.dataValue(name)));
    }
  }

  private Map<Integer, String> column(String name) {
    return columns.computeIfAbsent(name, unused -> new HashMap<>());
  }

  private String draw() {
    List<StringBuilder> lines = new ArrayList<>();
    for (int row = -1; row < rows; row++) {
      lines.add(new StringBuilder("│"));
    }
    List<String> rules = new ArrayList<>();
    for (Map.Entry<String, Map<Integer, String>> column : columns.entrySet()) {
      int width = LineFitting.width(column.getKey());
      for (String cell : column.getValue().values()) {
        width = Math.max(width, LineFitting.width(cell));
      }
      rules.add("─".repeat(width + 2));
      for (int row = -1; row < rows; row++) {
        String cell = row < 0 ? column.getKey() : column.getValue().getOrDefault(row, "");
        lines
            .get(row + 1)
            .append(' ')
            .append(cell)
            .append(" ".repeat(width - LineFitting.width(cell)))
            .append(" │");
      }
    }
    lines.add(1, new StringBuilder("├" + String.join("┼", rules) + "┤"));
    return "┌"
        + String.join("┬", rules)
        + "┐\n"
        + String.join("\n", lines)
        + "\n└"
        + String.join("┴", rules)
        + "┘";
  }

  private static String cell(Object value) {
    boolean large =
        value instanceof JsObject object && !(value instanceof JsArray) && names(object).size() > 2;
    return new Inspector(large ? -1 : 0, false).forCell().format(value);
  }

  private static List<String> names(JsObject object) {
    List<String> names = new ArrayList<>();
    for (Object key : Contents.keys(object, false)) {
      if (key instanceof String name) {
        names.add(name);
      }
    }
    return names;
  }
}
