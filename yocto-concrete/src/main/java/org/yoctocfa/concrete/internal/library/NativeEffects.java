package org.yoctocfa.concrete.internal.library;

/** What natives do besides giving a result. Any of them may read the objects that it is given. */
public final class NativeEffects {
  private NativeEffects() {}

  /** Whether it tells the world outside the program something, or asks it. */
  public static boolean usesHost(String name) {
    return switch (name) {
      case "print", "printError", "write", "exit", "skipTime" -> true;
      case "random", "now", "uptime", "workingFolder", "entryFile" -> true;
      case "anyString", "anyNumber", "anyBoolean", "inAnalysis" -> true;
      default -> false;
    };
  }

  /** Whether it may change what the object at a position holds apart from its properties. */
  public static boolean changes(String name, int position) {
    return switch (name) {
      case "tableInsert", "tableRemove", "tableClear", "captureStack" -> position == 0;
      case "resizeBlock", "storeElement", "fillElements", "reverseElements" -> position == 0;
      case "sortElements", "writeValue", "encodeInto", "copyBytes" -> position == 0;
      case "repeatBytes", "swapBytes", "writeInteger", "copyElements" -> position == 0;
      case "copyBlock", "sliceElements" -> position == 0;
      case "transferBlock" -> true;
      default -> false;
    };
  }
}
