package org.yoctocfa.concrete.internal.inspector;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yoctocfa.concrete.internal.machine.JsArray;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.concrete.internal.machine.JsTypedArray;
import org.yoctocfa.concrete.internal.machine.KeyTable;
import org.yoctocfa.concrete.internal.machine.OwnProperty;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** Shows a value of the concrete machine as Node does. It runs none of the program's code. */
public final class Inspector {
  public static final int USUAL_DEPTH = 2;

  /** Far below what would overflow Java's stack. */
  private static final int DEEPEST = 500;

  /** What a getter gave, or the message of what it threw. */
  public record Gotten(Object value, boolean thrown) {}

  private final int maxDepth;
  private final boolean showHidden;
  private final List<JsObject> path = new ArrayList<>();
  private final List<JsObject> circular = new ArrayList<>();
  private Map<JsObject, Object> custom = Map.of();
  private Map<List<Object>, Gotten> gotten = Map.of();
  private InspectOptions style = InspectOptions.USUAL;
  private int latestDepth;

  public Inspector(int maxDepth, boolean showHidden) {
    this.maxDepth = Math.min(maxDepth, DEEPEST);
    this.showHidden = showHidden;
  }

  /** As {@code util.inspect}: a string is quoted. */
  public static String inspect(Object value) {
    return new Inspector(USUAL_DEPTH, false).format(value);
  }

  /** Whether an element lies beyond those that are shown. */
  public static boolean isLeftOut(JsObject object, Object key, InspectOptions style) {
    return object instanceof JsArray array
        && array.isPacked()
        && Contents.index(key) >= style.mostItems();
  }

  /** As a cell of {@code console.table}: on one line, with few items. */
  public Inspector forCell() {
    return in(InspectOptions.CELL);
  }

  public Inspector in(InspectOptions style) {
    this.style = style;
    return this;
  }

  /** Some objects are to be shown as another, or as a text. */
  public Inspector showing(Map<JsObject, Object> custom) {
    this.custom = custom;
    return this;
  }

  /** Some getters have been run. Each is named by its object and its key. */
  public Inspector withGetters(Map<List<Object>, Gotten> gotten) {
    this.gotten = gotten;
    return this;
  }

  public String format(Object value) {
    if (value instanceof String text) {
      return string(text);
    } else if (value instanceof JsObject proxy && proxy.isProxy()) {
      return proxy.slot("handler") instanceof JsObject
          ? format(Contents.slot(proxy, "target"))
          : "<Revoked Proxy>";
    } else if (value instanceof JsObject object) {
      Object replacement = custom.getOrDefault(object, object);
      if (replacement instanceof JsObject shown) {
        return path.contains(shown)
            ? style.special("[Circular *" + mark(shown) + "]")
            : object(shown);
      }
      return indented(ObjectNames.brief(replacement));
    } else if (value instanceof BigInteger) {
      return style.of(value, style.digits(value + "n"));
    }
    return style.of(value, value instanceof Double ? number(value) : ObjectNames.brief(value));
  }

  private String number(Object value) {
    return value.equals(-0.0) ? "-0" : style.digits(ObjectNames.brief(value));
  }

  private int mark(JsObject object) {
    if (!circular.contains(object)) {
      circular.add(object);
    }
    return circular.indexOf(object) + 1;
  }

  private int indentation() {
    return 2 * path.size();
  }

  private String indented(String text) {
    return text.replace("\n", "\n" + " ".repeat(indentation()));
  }

  private String string(String whole) {
    String text = whole.substring(0, Math.min(whole.length(), style.longestString()));
    int cut = whole.length() - text.length();
    String trailer = cut == 0 ? "" : "... " + counted(cut, "more character");
    if (text.length() <= 16 || text.length() <= style.lineWidth() - indentation() - 4) {
      return style.of(text, LineFitting.quoted(text)) + trailer;
    }
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int newline = text.indexOf('\n', start);
      int end = newline < 0 ? text.length() : newline + 1;
      lines.add(style.of(text, LineFitting.quoted(text.substring(start, end))));
      start = end;
    }
    return String.join(" +\n" + " ".repeat(indentation() + 2), lines) + trailer;
  }

  private String object(JsObject object) {
    if (object instanceof JsTypedArray array
        && ObjectNames.inheritsBuiltin(array, "Buffer.prototype")) {
      return BinaryData.buffer(array);
    }
    Outline outline = Outline.of(object);
    String base = indented(outline.base());
    List<Object> keys = keys(object, outline);
    if (keys.isEmpty() && !hasItems(object)) {
      return base.isEmpty() ? outline.opening() + outline.closing() : style.of(object, base);
    }
    int depth = path.size();
    if (depth > maxDepth) {
      return style.special(outline.name());
    }
    latestDepth = depth;
    path.add(object);
    List<String> entries = items(object);
    for (Object key : keys) {
      entries.add(property(object, key));
    }
    path.remove(depth);
    if (style.sorted()) {
      int first = outline.closing().equals("]") ? entries.size() - keys.size() : 0;
      entries.subList(first, entries.size()).sort(null);
    }

    if (circular.contains(object)) {
      base = style.special("<ref *" + mark(object) + ">") + (base.isEmpty() ? "" : " " + base);
    }
    LineFitting layout = new LineFitting(style, indentation());
    List<String> rows =
        object instanceof JsArray || object instanceof JsTypedArray
            ? layout.inColumns(
                entries, entries.size() > style.mostItems(), holdsNumbers(object, entries.size()))
            : entries;
    boolean shallow = latestDepth - depth < style.levelsOnALine() && rows.size() == entries.size();
    return layout.enclose(base, outline.opening(), rows, outline.closing(), shallow);
  }

  private List<Object> keys(JsObject object, Outline outline) {
    boolean indexed = object instanceof JsArray || object.kind() == ObjectKind.STRING;
    boolean error = Outline.isError(object);
    List<Object> keys = new ArrayList<>();
    for (Object key : Contents.keys(object, showHidden)) {
      boolean inStack =
          error
              && List.<Object>of("name", "message", "stack").contains(key)
              && outline.base().contains(ObjectNames.brief(object.dataValue(key)));
      if (!inStack && !(indexed && Contents.index(key) >= 0)) {
        keys.add(key);
      }
    }
    for (String key : error ? List.of("cause", "errors") : List.<String>of()) {
      if (object.ownProperty(key) != null && !keys.contains(key)) {
        keys.add(key);
      }
    }
    return keys;
  }

  private static boolean hasItems(JsObject object) {
    return switch (object.kind()) {
      case ARRAY -> ((JsArray) object).length() > 0;
      case TYPED_ARRAY -> ((JsTypedArray) object).length() > 0;
      case ARRAY_BUFFER, SHARED_ARRAY_BUFFER, DATA_VIEW -> true;
      case MAP, SET -> KeyTable.of(object).size() > 0;
      case MAP_ITERATOR, SET_ITERATOR, WEAK_MAP, WEAK_SET, PROMISE -> true;
      default -> false;
    };
  }

  private List<String> items(JsObject object) {
    return switch (object.kind()) {
      case ARRAY -> elements((JsArray) object);
      case TYPED_ARRAY, ARRAY_BUFFER, SHARED_ARRAY_BUFFER, DATA_VIEW ->
          BinaryData.items(object, this, style);
      case MAP, SET -> entries(object, Contents.entries(object, 0));
      case MAP_ITERATOR, SET_ITERATOR -> {
        JsObject source = (JsObject) Contents.slot(object, "source");
        yield entries(object, Contents.entries(source, (Double) Contents.slot(object, "cursor")));
      }
      case PROMISE -> new ArrayList<>(List.of(outcome(object)));
      case WEAK_MAP, WEAK_SET -> new ArrayList<>(List.of("<items unknown>"));
      default -> new ArrayList<>();
    };
  }

  private String outcome(JsObject promise) {
    if (Contents.slot(promise, "rejected").equals(true)) {
      return "<rejected> " + format(Contents.slot(promise, "reason"));
    }
    return Contents.slot(promise, "fulfilled").equals(true)
        ? format(Contents.slot(promise, "result"))
        : "<pending>";
  }

  private List<String> elements(JsArray array) {
    List<String> shown = new ArrayList<>();
    long next = 0;
    Iterator<Object> keys = array.ownKeys().iterator();
    while (next < array.length() && shown.size() < style.mostItems()) {
      Object key = keys.next();
      long index = Contents.index(key) < 0 ? array.length() : Contents.index(key);
      if (index > next) {
        shown.add("<" + counted(index - next, "empty item") + ">");
        next = index;
      }
      if (next < array.length() && shown.size() < style.mostItems()) {
        shown.add(content(Objects.requireNonNull(array.ownProperty(key))));
        next++;
      }
    }
    return withRest(shown, array.length() - next);
  }

  private List<String> entries(JsObject owner, List<Contents.Entry> entries) {
    List<String> shown = new ArrayList<>();
    for (Contents.Entry entry : entries.subList(0, Math.min(entries.size(), style.mostItems()))) {
      shown.add(entry(owner, entry));
    }
    return withRest(shown, entries.size() - shown.size());
  }

  private String entry(JsObject owner, Contents.Entry entry) {
    if (owner.kind() == ObjectKind.MAP) {
      return format(entry.key()) + " => " + format(entry.value());
    } else if (owner.kind() == ObjectKind.SET || Contents.slot(owner, "givesKeys").equals(false)) {
      return format(entry.value());
    } else if (Contents.slot(owner, "givesValues").equals(false)) {
      return format(entry.key());
    }
    List<String> pair = List.of(format(entry.key()), format(entry.value()));
    return new LineFitting(style, indentation()).enclose("", "[", pair, "]", true);
  }

  static List<String> withRest(List<String> shown, long rest) {
    if (rest > 0) {
      shown.add("... " + counted(rest, "more item"));
    }
    return shown;
  }

  private String property(JsObject object, Object key) {
    OwnProperty property = Objects.requireNonNull(object.ownProperty(key));
    String name = key.toString();
    if (key instanceof JsSymbol || !property.isEnumerable()) {
      String escaped = LineFitting.escaped(name, '\'');
      name = "[" + (key instanceof JsSymbol ? style.of(key, escaped) : escaped) + "]";
    } else if (name.equals("__proto__")) {
      name = "['__proto__']";
    } else if (!isPlainName(name)) {
      name = style.of(name, LineFitting.quoted(name));
    }
    Gotten outcome = gotten.get(List.of(object, key));
    return name + ": " + (outcome == null ? content(property) : accessor(property, outcome));
  }

  private String accessor(OwnProperty property, Gotten outcome) {
    String label = property.setter() instanceof JsObject ? "[Getter/Setter" : "[Getter";
    if (outcome.value() instanceof JsObject) {
      return style.special(label + "]") + " " + format(outcome.value());
    }
    String text =
        outcome.thrown() ? "<Inspection threw (" + outcome.value() + ")>" : format(outcome.value());
    return style.special(label + ":") + " " + text + style.special("]");
  }

  private String content(OwnProperty property) {
    if (property.getter() instanceof JsObject) {
      return style.special(property.setter() instanceof JsObject ? "[Getter/Setter]" : "[Getter]");
    }
    return property.setter() instanceof JsObject
        ? style.special("[Setter]")
        : format(property.value());
  }

  private static boolean isPlainName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 128 || !(c == '_' || Character.isLetter(c) || (i > 0 && Character.isDigit(c)))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static boolean holdsNumbers(JsObject array, int count) {
    for (int i = 0; i < count; i++) {
      Object element = array.dataValue((double) i);
      if (!(element instanceof Double || element instanceof BigInteger)) {
        return false;
      }
    }
    return true;
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
