package org.yoctocfa.concrete.internal.inspector;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.machine.JsFunction;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.Property;

/**
 * The {@code stack} of an error. As in Node, the frames are those of its construction, but the
 * first line is made when it is first read, so that it shows a name that a subclass has set since.
 */
public final class ErrorStack {
  private static final String SLOT = "stack";

  private final String frames;
  private @Nullable String text;

  private ErrorStack(String frames) {
    this.frames = frames;
  }

  /** Keeps up to {@code limit} frames, from the caller of the given function on. */
  public static void capture(JsObject error, String trace, Object function, Object limit) {
    List<String> lines = trace.lines().skip(1).toList();
    int first = 0;
    if (function instanceof JsFunction skipped) {
      String name = Names.of(skipped) + " (";
      for (int i = lines.size() - 1; i >= 0; i--) {
        String line = lines.get(i).strip();
        first = line.startsWith("at " + name) || line.startsWith("at new " + name) ? i + 1 : first;
      }
    }
    StringBuilder frames = new StringBuilder();
    for (int i = first; i < lines.size() && limit instanceof Double most && i - first < most; i++) {
      frames.append('\n').append(lines.get(i));
    }
    error.setSlot(SLOT, new ErrorStack(frames.toString()));
  }

  /** The stack of an object or of the error that it inherits from, fixed now if it is not yet. */
  public static String read(Object receiver, String header) {
    ErrorStack stack = receiver instanceof JsObject object ? find(object) : null;
    if (stack == null) {
      return header;
    } else if (stack.text == null) {
      stack.text = header + stack.frames;
    }
    return stack.text;
  }

  /** What reading {@code stack} would give, or else the error's name and message. */
  public static String of(JsObject error) {
    return error.dataValue("stack") instanceof String text && !text.isEmpty()
        ? text
        : read(error, Names.errorText(error));
  }

  private static @Nullable ErrorStack find(JsObject object) {
    for (JsObject holder = object; holder != null; holder = holder.prototype()) {
      Property own = holder.ownProperty("stack");
      if (own != null) {
        return own.isAccessor() && holder.slot(SLOT) instanceof ErrorStack stack ? stack : null;
      }
    }
    return null;
  }
}
