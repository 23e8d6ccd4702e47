package org.yoctocfa.concrete.internal.library;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Declared.Deferred;
import org.yoctocfa.concrete.internal.library.Declared.Member;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Makes members that are not modelled, each from one word:
 *
 * <pre>
 * key            A value. To read or write it is unknown code.
 * key(2)         A function of that length, whose calls are unknown code; key(2)new is a constructor.
 * key=literal    A constant.
 * key&gt;path       An object that {@link NodeSurface} lists.
 * </pre>
 *
 * <p>A leading {@code +} makes it enumerable, and {@code !} read-only. A symbol is written {@code
 * [Symbol.name]}, and {@code %002b} in a key or a string is that character.
 */
final class Stubs {
  private final ResourceLibrary library;
  private final NodeSurface surface;
  private final Map<String, Declared> functions = new HashMap<>();

  Stubs(ResourceLibrary library, NodeSurface surface) {
    this.library = library;
    this.surface = surface;
  }

  /** One word, taken apart. */
  record Word(String marks, String key, String content) {
    static Word of(String word) {
      int start = 0;
      while ("+!".indexOf(word.charAt(start)) >= 0) {
        start++;
      }
      int end = start;
      while (end < word.length() && "(=>".indexOf(word.charAt(end)) < 0) {
        end++;
      }
      return new Word(word.substring(0, start), word.substring(start, end), word.substring(end));
    }

    /** The listed object that it refers to, if it does. */
    @Nullable String path() {
      return content.startsWith(">") ? content.substring(1) : null;
    }
  }

  /** A string or a symbol; null for a symbol that the library lacks. */
  @Nullable Object key(Word word) {
    if (!word.key.startsWith("[")) {
      return decoded(word.key);
    }
    int dot = word.key.indexOf('.');
    Declared symbols = (Declared) library.intrinsic(word.key.substring(1, dot));
    return symbols.declared(word.key.substring(dot + 1, word.key.length() - 1));
  }

  void declare(Declared object, Word word) {
    object.put(decoded(word.key), member(object.name(), word));
  }

  Member member(String owner, Word word) {
    String key = decoded(word.key);
    String name = owner + (key.startsWith("[") ? "" : ".") + key;
    boolean enumerable = word.marks.contains("+");
    if (word.content.isEmpty()) {
      Deferred getter = new Function("get " + name, "get " + key, "()");
      return new Member(
          null, getter, new Function("set " + name, "set " + key, "(1)"), false, enumerable, true);
    }
    Object value =
        switch (word.content.charAt(0)) {
          case '(' -> new Function(name, key, word.content);
          case '>' -> new Listed(word.content.substring(1));
          default -> literal(word.content.substring(1));
        };
    return Member.data(value, !word.marks.contains("!"), enumerable, !key.equals("prototype"));
  }

  /** Makes a call of the object unknown code. The signature is a word's content. */
  static void makeFunction(Declared object, String ownName, String signature) {
    String use = object.name().substring(object.name().indexOf(' ') + 1);
    boolean constructor = signature.endsWith("new");
    String body =
        constructor
            ? "useUnknownConstructor(\"%s\", this, new.target, values)"
            : "$unmodelled(\"%s\", this, values)";
    String text = "function stub(...values) { return " + body.replace("%s", use) + "; }";
    String length = signature.substring(1, signature.indexOf(')'));
    object.makeFunction(
        new Place(Source.of(NodeSurface.FILE, text), 0, text.length()),
        ownName,
        length.isEmpty() ? 0 : Integer.parseInt(length),
        constructor);
  }

  private final class Function implements Deferred {
    private final String name;
    private final String ownName;
    private final String signature;

    Function(String name, String ownName, String signature) {
      this.name = name;
      this.ownName = ownName;
      this.signature = signature;
    }

    @Override
    public Builtin get() {
      Declared function = functions.get(name);
      if (function == null) {
        function = new Declared(library, name);
        makeFunction(function, ownName, signature);
        if (function.isConstructor()) {
          // The list has a line for any prototype that holds more than this.
          Declared prototype = new Declared(library, name + ".prototype");
          prototype.put("constructor", Member.data(function, true, false, true));
          function.put("prototype", Member.data(prototype, true, false, false));
        }
        functions.put(name, function);
      }
      return function;
    }
  }

  private final class Listed implements Deferred {
    private final String path;

    Listed(String path) {
      this.path = path;
    }

    @Override
    public Builtin get() {
      return surface.object(path);
    }
  }

  Deferred listed(String path) {
    return new Listed(path);
  }

  private static Object literal(String text) {
    return switch (text) {
      case "undefined" -> Nullish.UNDEFINED;
      case "null" -> Nullish.NULL;
      case "true", "false" -> Boolean.valueOf(text);
      default ->
          text.startsWith("\"")
              ? decoded(text.substring(1, text.length() - 1))
              : Double.valueOf(text);
    };
  }

  private static String decoded(String text) {
    StringBuilder plain = new StringBuilder(text);
    for (int at = plain.indexOf("%"); at >= 0; at = plain.indexOf("%", at + 1)) {
      char escaped = (char) Integer.parseInt(plain, at + 1, at + 5, 16);
      plain.replace(at, at + 5, String.valueOf(escaped));
    }
    return plain.toString();
  }
}
