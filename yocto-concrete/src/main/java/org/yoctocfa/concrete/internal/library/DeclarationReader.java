package org.yoctocfa.concrete.internal.library;

import org.yoctocfa.concrete.internal.library.Declared.Member;
import org.yoctocfa.concrete.internal.library.Declared.Reference;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Turns one declaration into a built-in, line by line. An object's members are indented by two:
 *
 * <pre>
 * name(parameters) { … },     A method; also with get, set, or [Symbol.name].
 * name: value,                A literal, the name of a built-in, or $symbol; also with get or set.
 * name: $symbol("text"),      A symbol whose description is not its name.
 * Name, Other,                Built-ins, each under its own name.
 * __proto__: Name,            The prototype, where it is not the usual one.
 * $constructor(…) { … },      The object's own code, with or without `new`.
 * $function(…) { … },         The object's own code, if it is no constructor.
 * $kind: "ARRAY",             Its ObjectKind.
 * $absent: `words`,           Members that are not modelled, as Stubs describes them. Only the
 *                             objects that most programs load need this: it spares them Node's list.
 * $inextensible: true,        It takes no new properties.
 * $name: value,               A hidden slot.
 * </pre>
 *
 * <p>A property is writable and configurable. A comment on its first line can make it {@code
 * enumerable}, {@code read-only}, {@code permanent} (not configurable) or {@code constant} (both),
 * and give a function a {@code length 2} that is not the number of its plain parameters. For {@code
 * forwards}, {@code per object}, {@code per name} and {@code shared}, see {@link Builtin.Copying}.
 */
final class DeclarationReader {
  private static final String ABSENT = "$absent";

  private final ResourceLibrary library;
  private final Place place;
  private final String text;
  private final Declared object;

  DeclarationReader(ResourceLibrary library, String name, Place place) {
    this.library = library;
    this.place = place;
    this.text = place.source().text();
    this.object = new Declared(library, name);
  }

  Declared read() {
    int next = text.indexOf('\n', place.start());
    String header = text.substring(place.start(), next);
    if (header.startsWith("function ")) {
      object.makeFunction(place, object.name(), length(header), false);
      object.setCopying(copying(header.substring(header.indexOf(") {"))));
    } else {
      while (text.charAt(next + 1) != '}') {
        next = readMember(next + 1);
      }
    }
    return object;
  }

  /** Reads what starts on a line, and gives the end of its last line. */
  private int readMember(int start) {
    int end = text.indexOf('\n', start);
    String line = text.substring(start, end).strip();
    int comment = line.indexOf("//");
    String code = comment < 0 ? line : line.substring(0, comment).strip();
    String notes = line.substring(code.length());
    if (code.startsWith(ABSENT)) {
      for (String word : quoted(start).replace('\n', ' ').split(" ")) {
        if (!word.isEmpty()) {
          library.surface().stubs.declare(object, Stubs.Word.of(word));
        }
      }
      return text.indexOf("`,\n", start) + 2;
    } else if (code.endsWith("{")) {
      end = text.indexOf("\n  },", start) + 4;
      Place function = new Place(place.source(), start + 2, end);
      readFunction(code.substring(0, code.indexOf('(')), function, length(line), notes);
      return end + 1;
    }
    int colon = code.indexOf(':');
    if (colon >= 0) {
      readField(code.substring(0, colon), code.substring(colon + 2, code.length() - 1), notes);
    } else if (!code.isEmpty()) {
      for (String name : code.split(",")) {
        object.put(name.strip(), member(new Reference(name.strip()), notes));
      }
    }
    return end;
  }

  private void readFunction(String head, Place function, int length, String notes) {
    if (head.startsWith("$")) {
      object.makeFunction(function, object.name(), length, head.equals("$constructor"));
      return;
    }
    String key = keyOf(head);
    String prefix = head.substring(0, head.length() - key.length());
    Declared method = new Declared(library, prefix + object.nameOf(key));
    method.makeFunction(function, head, length, false);
    method.setCopying(copying(notes));
    define(head, method, notes);
  }

  private void readField(String head, String value, String notes) {
    if (head.equals("__proto__")) {
      object.setPrototype(value.equals("null") ? null : new Reference(value));
    } else if (head.equals("$kind")) {
      object.setKind(ObjectKind.valueOf((String) literal(value)));
    } else if (head.startsWith("$")) {
      object.setSlot(head.substring(1), literal(value));
    } else if (value.equals("$symbol")) {
      define(head, Declared.symbol(library, object.nameOf(head)), notes);
    } else if (value.startsWith("$symbol(")) {
      Declared symbol = Declared.symbol(library, object.nameOf(head));
      symbol.setSlot("description", unwrapped(unwrapped(value.substring("$symbol".length()))));
      define(head, symbol, notes);
    } else {
      define(head, literal(value), notes);
    }
  }

  private void define(String head, Object content, String notes) {
    String key = keyOf(head);
    String inner = key.startsWith("[") || key.startsWith("\"") ? unwrapped(key) : key;
    Object name = key.startsWith("[") ? library.intrinsic(inner) : inner;
    if (head.startsWith("get ")) {
      object.put(name, new Member(null, content, null, false, notes.contains("enumerable"), true));
    } else if (head.startsWith("set ")) {
      object.addSetter(name, content);
    } else {
      object.put(name, member(content, notes));
    }
  }

  private static Member member(Object value, String notes) {
    boolean constant = notes.contains("constant");
    return Member.data(
        value,
        !constant && !notes.contains("read-only"),
        notes.contains("enumerable"),
        !constant && !notes.contains("permanent"));
  }

  private static Builtin.Copying copying(String notes) {
    if (notes.contains("per object")) {
      return Builtin.Copying.PER_OBJECT;
    } else if (notes.contains("per name")) {
      return Builtin.Copying.PER_NAME;
    } else if (notes.contains("shared")) {
      return Builtin.Copying.SHARED;
    }
    return notes.contains("forwards") ? Builtin.Copying.FORWARDING : Builtin.Copying.PER_CALL;
  }

  private static String keyOf(String head) {
    return head.substring(head.indexOf(' ') + 1);
  }

  private static Object literal(String value) {
    char first = value.charAt(0);
    if (first == '"') {
      return unwrapped(value);
    } else if (first == '-' || Character.isDigit(first)) {
      return Double.valueOf(value);
    }
    return switch (value) {
      case "undefined" -> Nullish.UNDEFINED;
      case "null" -> Nullish.NULL;
      case "true", "false" -> Boolean.valueOf(value);
      case "NaN", "Infinity" -> Double.valueOf(value);
      default -> new Reference(value);
    };
  }

  private static int length(String header) {
    int stated = header.indexOf("length ", header.indexOf(") {"));
    if (stated >= 0) {
      return Integer.parseInt(header.substring(stated + "length ".length()));
    }
    int count = 0;
    for (String parameter :
        header.substring(header.indexOf('(') + 1, header.indexOf(')')).split(",")) {
      if (!parameter.isEmpty() && !parameter.contains("...")) {
        count++;
      }
    }
    return count;
  }

  private String quoted(int from) {
    int open = text.indexOf('`', from) + 1;
    return text.substring(open, text.indexOf('`', open));
  }

  private static String unwrapped(String text) {
    return text.substring(1, text.length() - 1);
  }
}
