package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.natives.Natives.foreseen;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/** What the outside world decides. A run has one plain answer, and an analysis allows for all. */
final class WorldNatives {
  private WorldNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "anyString" -> opaque((host, a) -> "", STRING);
      case "anyNumber" -> opaque((host, a) -> 0.0, NUMBER);
      case "anyBoolean" -> opaque((host, a) -> false, BOOLEAN);
      case "inAnalysis" -> foreseen((host, a) -> false, a -> List.of(true), BOOLEAN);
      default -> null;
    };
  }
}
