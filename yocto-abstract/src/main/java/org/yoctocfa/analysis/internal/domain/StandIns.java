package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;

/** The code of the abstract functions that stand for no one concrete function. */
public final class StandIns {
  private static final Register RESULT = new Register(0);

  private final Place place;

  public StandIns(Place place) {
    this.place = place;
  }

  /** An unknown function is one turn of the library's {@code unknownCode}. */
  CoreFunction unknown() {
    Operand turn = new Operand.Intrinsic("unknownCode");
    return function(
        "an unknown function",
        new Instruction.Call(
            new Site(place), RESULT, turn, Operand.UNDEFINED, List.of(), false, false, null));
  }

  /** A summary of functions makes one call, which goes to all of its members. */
  CoreFunction dispatcher() {
    Operand none = Operand.UNDEFINED;
    return function(
        "one of many functions",
        new Instruction.Call(new Site(place), RESULT, none, none, List.of(), false, false, null));
  }

  private CoreFunction function(String name, Instruction... body) {
    List<Instruction> code = new ArrayList<>(List.of(body));
    code.add(new Instruction.Return(new Site(place), RESULT));
    int[] handlers = new int[code.size()];
    Arrays.fill(handlers, -1);
    CoreFunction.Header header =
        new CoreFunction.Header(
            place, place, name, 0, CoreFunction.Kind.FACTORY, CoreFunction.Author.BUILT_IN, true);
    return new CoreFunction(header, new CoreFunction.Cells(List.of(), 0), 1, code, handlers);
  }
}
