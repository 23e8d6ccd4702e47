package org.yoctocfa.syntax.internal.core;

import java.util.ArrayList;
import java.util.List;

/**
 * A function that is made while a program runs or is analyzed.
 *
 * @param site where its closures are allocated
 * @param inventories the sources that it brings into the program
 */
public record LoadedCode(Site site, CoreFunction function, List<Inventory> inventories) {
  public LoadedCode(CoreFunction function, List<Inventory> inventories) {
    this(new Site(function.header().place()), function, inventories);
  }

  /** What the loading instruction comes to. Its function has a cell for all that is captured. */
  public Instruction.NewClosure closure(Instruction.LoadCode load, CoreFunction running) {
    CoreFunction.Cells cells = function.cells();
    List<Integer> captures = new ArrayList<>(cells.captured());
    for (Variable variable : cells.all().subList(0, cells.captured())) {
      int cell = running.cells().all().indexOf(variable);
      if (cell < 0) {
        throw new IllegalStateException(running + " has no cell for " + variable);
      }
      captures.add(cell);
    }
    return new Instruction.NewClosure(
        site,
        load.target(),
        function,
        captures,
        new Operand.Intrinsic("Function.prototype"),
        List.of());
  }
}
