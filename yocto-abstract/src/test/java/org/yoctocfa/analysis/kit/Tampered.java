package org.yoctocfa.analysis.kit;

import java.lang.reflect.Proxy;
import org.yoctocfa.analysis.Part;

/** Makes a part that differs from a sound one in one method. */
final class Tampered {
  /** Gives the wrong answer, knowing the arguments and the right one. */
  interface Mistake {
    Object answer(Object[] arguments, Object right);
  }

  private Tampered() {}

  static <P extends Part> P of(Class<P> type, Object sound, String name, Mistake mistake) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              Object right = method.invoke(sound, arguments);
              if (method.getName().equals(name)) {
                return mistake.answer(arguments, right);
              }
              return type.isInstance(right) ? of(type, right, name, mistake) : right;
            }));
  }
}
