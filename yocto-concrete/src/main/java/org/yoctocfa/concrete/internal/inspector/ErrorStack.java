package org.yoctocfa.concrete.internal.inspector;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.StackTrace;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.OwnProperty;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * The {@code stack} of an error. As in Node, the frames are those of its construction, but the
 * first line is made when it is first read, so that it shows a name that a subclass has set since.
 */
public final class ErrorStack {
  private static final String TEXT = "stackText";

  private ErrorStack() {}

  public static void capture(JsObject error, StackTrace trace) {
    error.setSlot(StackTrace.SLOT, trace);
    error.setSlot(TEXT, Nullish.UNDEFINED);
  }

  /** Whether an object has a stack that nothing has read yet. */
  public static boolean isUnread(Object receiver) {
    JsObject holder = holder(receiver);
    return holder != null && !(holder.slot(TEXT) instanceof String);
  }

  /** The stack of an object or of the error that it inherits from, fixed now if it is not yet. */
  public static String read(Object receiver, String header) {
    JsObject holder = holder(receiver);
    if (holder == null) {
      return header;
    } else if (isUnread(holder)) {
      holder.setSlot(TEXT, header + trace(holder).text());
    }
    return (String) Contents.slot(holder, TEXT);
  }

  public static StackTrace trace(Object receiver) {
    JsObject holder = holder(receiver);
    return holder != null && holder.slot(StackTrace.SLOT) instanceof StackTrace trace
        ? trace
        : new StackTrace(List.of());
  }

  /** What reading {@code stack} would give, or else the error's name and message. */
  public static String of(JsObject error) {
    return error.dataValue("stack") instanceof String text && !text.isEmpty()
        ? text
        : read(error, ObjectNames.errorText(error));
  }

  private static @Nullable JsObject holder(Object receiver) {
    for (JsObject holder = receiver instanceof JsObject object ? object : null;
        holder != null;
        holder = holder.prototype()) {
      OwnProperty own = holder.ownProperty("stack");
      if (own != null) {
        return own.isAccessor() && holder.slot(StackTrace.SLOT) != null ? holder : null;
      }
    }
    return null;
  }
}
