package org.yoctocfa.analysis.internal.assembly;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Part;
import org.yoctocfa.analysis.PluginException;

/** Stands between the analyzer and a part from elsewhere, so that a failure names its author. */
public final class Guard implements InvocationHandler {
  private static final String OUR_PARTS = "org.yoctocfa.analysis.internal.";

  private final Part part;

  private Guard(Part part) {
    this.part = part;
  }

  /** The part itself if it is ours or guarded, else a stand-in that throws PluginException. */
  @SuppressWarnings("unchecked") // Callers know a part only by the interface of its kind.
  public static <P extends Part> P of(P part) {
    if (part.getClass().getName().startsWith(OUR_PARTS) || unguarded(part) != part) {
      return part;
    }
    Class<?>[] type = {Kind.of(part).type()};
    return (P) Proxy.newProxyInstance(Part.class.getClassLoader(), type, new Guard(part));
  }

  /** How messages name a part: {@code the number lattice parity (org.example.Parity)}. */
  public static String describe(Part part) {
    Part inner = unguarded(part);
    String name;
    try {
      name = " " + inner.name();
    } catch (RuntimeException | LinkageError nameless) {
      name = "";
    }
    return "the " + Kind.of(inner).noun() + name + " (" + inner.getClass().getName() + ")";
  }

  private static Part unguarded(Part part) {
    return Proxy.isProxyClass(part.getClass())
            && Proxy.getInvocationHandler(part) instanceof Guard guard
        ? guard.part
        : part;
  }

  @Override
  public Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws IllegalAccessException {
    Object answer;
    try {
      answer = method.invoke(part, arguments);
    } catch (InvocationTargetException wrapper) {
      Throwable thrown = Objects.requireNonNull(wrapper.getCause());
      if (thrown instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw new PluginException(
          describe(part) + " failed in " + method.getName() + ": " + thrown + where(thrown),
          thrown);
    }
    if (answer == null) {
      throw new PluginException(describe(part) + " returned null from " + method.getName());
    }
    return answer instanceof Part sibling ? of(sibling) : answer;
  }

  /** The line of the part's own class that was running. */
  private String where(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      if (frame.getClassName().startsWith(part.getClass().getName()) && frame.getLineNumber() > 0) {
        return " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")";
      }
    }
    return "";
  }
}
