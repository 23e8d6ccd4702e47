package org.yoctocfa.concrete.internal.inspector;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.date.DateText;
import org.yoctocfa.concrete.internal.machine.JsArray;
import org.yoctocfa.concrete.internal.machine.JsFunction;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.concrete.internal.machine.JsTypedArray;
import org.yoctocfa.concrete.internal.machine.KeyTable;
import org.yoctocfa.concrete.internal.regexp.PatternText;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * How an object of its kind is framed, before anything inside it is looked at.
 *
 * @param base what stands before the braces, and alone if there is nothing in them
 * @param opening the opening brace, with the name before it
 * @param name what stands in brackets in place of an object that lies too deep
 */
public record Outline(String base, String opening, String name) {
  /** The slot that keeps what a getter of {@code Symbol.toStringTag} last gave. */
  public static final String TAG = "tag";

  public static Outline of(JsObject object) {
    return new Naming(object).outline();
  }

  public String closing() {
    return opening.endsWith("[") ? "]" : "}";
  }

  public static boolean isError(JsObject object) {
    return object.kind() == ObjectKind.ERROR
        || ObjectNames.inheritsBuiltin(object, "Error.prototype");
  }

  private static final class Naming {
    private static final Set<String> SUSPENDING =
        Set.of("GeneratorFunction", "AsyncFunction", "AsyncGeneratorFunction");

    private final JsObject object;
    private final @Nullable String constructor;
    private final String tag;

    Naming(JsObject object) {
      this.object = object;
      this.constructor = constructorOf(object);
      Object found = ObjectNames.symbolValue(object, "Symbol.toStringTag");
      found = found == Nullish.UNDEFINED ? object.slot(TAG) : found;
      this.tag =
          found instanceof String text && !text.equals(constructor) && !listsTag() ? text : "";
    }

    private static @Nullable String constructorOf(JsObject object) {
      String name = ObjectNames.constructor(object);
      JsObject prototype = object.prototype();
      return name != null || prototype == null
          ? name
          : "Object <" + new Inspector(-1, false).format(prototype) + ">";
    }

    /** A tag that is listed among the properties is not shown twice. */
    private boolean listsTag() {
      for (JsSymbol key : Contents.symbols(object)) {
        if (key.description().equals("Symbol.toStringTag")) {
          return Objects.requireNonNull(object.ownProperty(key)).isEnumerable();
        }
      }
      return false;
    }

    Outline outline() {
      return switch (object.kind()) {
        case ARRAY -> {
          String size = "(" + ((JsArray) object).length() + ")";
          yield braces(isPlain("Array") ? "[" : prefix("Array", size) + " [", "Array");
        }
        case ARGUMENTS -> braces("[Arguments] {", "Object");
        case NAMESPACE ->
            new Outline("", "[Module: null prototype] {", "[Object: null prototype] [Module]");
        case MAP -> collection("Map");
        case SET -> collection("Set");
        case MAP_ITERATOR -> iterator("Map");
        case SET_ITERATOR -> iterator("Set");
        case FUNCTION -> based(function((JsFunction) object), "Function");
        case REGEXP ->
            based((isPlain("RegExp") ? "" : prefix("RegExp", "") + " ") + regExp(), "RegExp");
        case DATE ->
            based(
                (isPlain("Date") ? "" : prefix("Date", "") + " ")
                    + DateText.of((Double) Contents.slot(object, "time"), "iso"),
                "Date");
        case BOOLEAN -> wrapper("Boolean");
        case NUMBER -> wrapper("Number");
        case BIGINT -> wrapper("BigInt");
        case TYPED_ARRAY -> {
          String type = ObjectNames.of((JsObject) Contents.slot(object, "type"));
          yield braces(prefix(type, "(" + ((JsTypedArray) object).length() + ")") + " [", type);
        }
        case STRING -> wrapper("String");
        case SYMBOL -> wrapper("Symbol");
        default ->
            isError(object)
                ? based(error(), "Error")
                : braces(isPlain("Object") ? "{" : prefix("Object", "") + " {", "Object");
      };
    }

    private boolean isPlain(String usual) {
      return usual.equals(constructor) && tag.isEmpty();
    }

    private String prefix(String usual, String size) {
      if (constructor == null) {
        return "[" + usual + size + ": null prototype]" + (tag.equals(usual) ? "" : tagged());
      }
      return constructor + size + tagged();
    }

    private String tagged() {
      return tag.isEmpty() ? "" : " [" + tag + "]";
    }

    private Outline braces(String opening, String usual) {
      return new Outline("", opening, bracketed(usual));
    }

    private Outline based(String base, String usual) {
      return new Outline(base, "{", bracketed(usual));
    }

    private String bracketed(String usual) {
      return constructor == null ? prefix(usual, "") : "[" + prefix(usual, "") + "]";
    }

    private Outline collection(String usual) {
      return braces(prefix(usual, "(" + KeyTable.of(object).size() + ")") + " {", usual);
    }

    private Outline iterator(String of) {
      boolean pairs =
          Contents.slot(object, "givesKeys").equals(Contents.slot(object, "givesValues"));
      return braces("[" + of + (pairs ? " Entries] {" : " Iterator] {"), "Object");
    }

    private Outline wrapper(String usual) {
      String subclass =
          usual.equals(constructor)
              ? ""
              : " (" + Objects.requireNonNullElse(constructor, "null prototype") + ")";
      String value = Inspector.inspect(Contents.slot(object, "value"));
      return based("[" + usual + subclass + ": " + value + "]" + tagged(), usual);
    }

    private String function(JsFunction function) {
      String name = ObjectNames.of(function);
      if (ObjectNames.isClass(function)) {
        JsObject parent = function.prototype();
        String parentName = parent == null ? "[null prototype]" : ObjectNames.of(parent);
        return "[class "
            + (name.isEmpty() ? "(anonymous)" : name)
            + tagged()
            + (parentName.isEmpty() ? "" : " extends " + parentName)
            + "]";
      }
      String type =
          constructor != null && SUSPENDING.contains(constructor) ? constructor : "Function";
      return "["
          + type
          + (constructor == null ? " (null prototype)" : "")
          + (name.isEmpty() ? " (anonymous)" : ": " + name)
          + "]"
          + (constructor == null || constructor.equals(type) ? "" : " " + constructor)
          + tagged();
    }

    private String regExp() {
      StringBuilder text = new StringBuilder("/");
      text.append(PatternText.escapePattern((String) Contents.slot(object, "source"))).append('/');
      char[] flags = ((String) Contents.slot(object, "flags")).toCharArray();
      Arrays.sort(flags);
      return text.append(flags).toString();
    }

    /** The stack, with the class's name worked in where the error's own name hides it. */
    private String error() {
      String stack = ErrorStack.of(object);
      String name = object.dataValue("name") instanceof String text ? text : "Error";
      String prefix = prefix("Error", "");
      boolean usualStart =
          stack.equals(name) || stack.startsWith(name + ":") || stack.startsWith(name + "\n");
      if (usualStart && name.endsWith("Error")) {
        stack =
            (prefix.contains(name) ? prefix : prefix + " [" + name + "]")
                + stack.substring(name.length());
      }
      return stack.contains("\n    at ") ? stack : "[" + stack + "]";
    }
  }
}
