package org.yoctocfa.analysis.internal.assembly;

import java.util.Locale;
import org.yoctocfa.analysis.Closures;
import org.yoctocfa.analysis.Garbage;
import org.yoctocfa.analysis.Locals;
import org.yoctocfa.analysis.Store;

/** The names and descriptions of the options whose values are an enum's. */
public final class Choices {
  private Choices() {}

  public static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  public static String describe(Closures closures) {
    return switch (closures) {
      case LINKED -> "A closure points to the bindings it was made among";
      case FLAT -> "A call copies the free variables into its own context";
      case CORRELATED -> "The bindings made by one call stay together, as a record";
    };
  }

  public static String describe(Locals locals) {
    return switch (locals) {
      case STACK -> "Variables that no closure captures live in the frame, and are overwritten";
      case HEAP -> "Every variable lives in the store";
    };
  }

  public static String describe(Store store) {
    return switch (store) {
      case GLOBAL -> "One store for the program";
      case FLOW -> "One store for each program point and context";
      case STATE -> "Every state has its own store";
      case AUTO -> "As flow if that takes little work, else as global";
    };
  }

  public static String describe(Garbage garbage) {
    return switch (garbage) {
      case ENVIRONMENTS -> "A closure keeps only its free variables";
      case NONE -> "A closure keeps its whole scope";
      case STORE -> "Unreachable addresses are dropped too; needs --store flow or state";
    };
  }
}
