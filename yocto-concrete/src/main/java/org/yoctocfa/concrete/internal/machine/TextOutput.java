package org.yoctocfa.concrete.internal.machine;

import java.util.function.Consumer;

/** A taker of a program's lines that can also take text which ends no line. */
public interface TextOutput extends Consumer<String> {
  void write(String text);

  @Override
  default void accept(String line) {
    write(line + "\n");
  }
}
