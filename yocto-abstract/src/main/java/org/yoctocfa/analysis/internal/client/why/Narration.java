package org.yoctocfa.analysis.internal.client.why;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Explanation.Kind;
import org.yoctocfa.analysis.Explanation.Step;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.ValueText;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Variable;

/** Tells a chain of links in the user's terms: a stretch inside built-ins is one step. */
final class Narration {
  private final Recorder recorder;
  private final Search search;
  private final Atom atom;
  private final List<Step> steps = new ArrayList<>();

  /** The call by which the value has entered each activation on its way. */
  private final Map<Activation, Activity> enteredBy = new HashMap<>();

  /** Whether something was merged since the last step that was told. */
  private boolean merged;

  Narration(Recorder recorder, Search search, Atom atom) {
    this.recorder = recorder;
    this.search = search;
    this.atom = atom;
  }

  List<Step> tell(@Nullable Link first, Step last) {
    tellOrigin(first, last.place());
    for (Link link = first; link != null; link = link.next()) {
      Link next = link.next();
      if (next != null) {
        merged |= merges(link, next);
        if (!link.activity().activation.isBuiltIn()) {
          tell(link, next);
        }
        merged |= link.blurred();
      }
    }
    add(last.place(), last.kind(), last.text());
    return List.copyOf(steps);
  }

  private void tellOrigin(@Nullable Link first, Place fallback) {
    Address address = atom.address();
    if (address != null && !address.isPermanent()) {
      Place made =
          Atom.isUserFunction(address)
              ? address.code().header().place()
              : ValueText.placeOf(address);
      add(made == null ? placeOf(first, fallback) : made, Kind.ORIGIN, "is made here");
      // Without a way from there, the value has come through a summary.
      merged =
          !Addresses.isInitialPrototype(address)
              && (first == null || !search.makes(first.activity()));
    } else {
      add(placeOf(first, fallback), Kind.ORIGIN, "comes from here");
    }
  }

  private static Place placeOf(@Nullable Link first, Place fallback) {
    for (Link link = first; link != null; link = link.next()) {
      if (!link.activity().activation.isBuiltIn()) {
        return link.activity().instruction().site().place();
      }
    }
    return fallback;
  }

  /** Whether others pass something else to the same parameter, or a return goes to another call. */
  private boolean merges(Link link, Link next) {
    Activity activity = link.activity();
    if (link.role() == Link.Role.PASS) {
      Activation callee = next.activity().activation;
      enteredBy.put(callee, activity);
      for (Activity caller : recorder.callersOf(callee)) {
        if (!callee.isBuiltIn() && !search.passes(caller, callee, link.position())) {
          return true;
        }
      }
    } else if (activity.instruction() instanceof Instruction.Return) {
      Activity entry = enteredBy.get(activity.activation);
      return entry != null && !entry.equals(next.activity());
    }
    return false;
  }

  private void tell(Link link, Link next) {
    Instruction instruction = link.activity().instruction();
    Place place = instruction.site().place();
    Variable assigned = instruction.assigned();
    if (tellSuspension(link, instruction)) {
      return;
    }
    if (link.role() == Link.Role.PASS) {
      String as = link.position() == Link.RECEIVER ? " as this" : "";
      add(place, Kind.ARGUMENT, "is passed to " + name(next.activity().activation) + as);
    } else if (link.role() == Link.Role.THROW) {
      if (instruction instanceof Instruction.Throw) {
        add(place, Kind.THROW, "is thrown");
      }
    } else if (assigned != null) {
      add(place, Kind.ASSIGNMENT, "is given to " + assigned.name());
    } else if (link.role() == Link.Role.WRITE) {
      add(place, Kind.WRITE, "is written to " + property(instruction));
    } else if (link.role() == Link.Role.GIVE && !search.makes(link.activity())) {
      tellGiving(link, instruction, place);
    }
  }

  /** Tells what lowering has made of {@code yield}, {@code await} and their function's end. */
  private boolean tellSuspension(Link link, Instruction instruction) {
    Activation activation = link.activity().activation;
    boolean inBody = activation.function().kind() == CoreFunction.Kind.RESUMABLE;
    String operation = "";
    if (instruction instanceof Instruction.Operate operate
        && operate.primitive() == Primitive.SET_SLOT) {
      if (!inBody || !operate.operands().get(1).equals(new Operand.Constant("result"))) {
        return true; // A register is saved in the frame.
      }
      operation = "return";
    } else if (inBody && instruction instanceof Instruction.Return) {
      operation = "yield";
    } else if (inBody
        && link.role() == Link.Role.PASS
        && instruction.operands().get(0) instanceof Operand.Intrinsic helper) {
      operation = helper.name();
    }
    Place place = instruction.site().place();
    switch (operation) {
      case "awaitIn" -> add(place, Kind.ARGUMENT, "is awaited");
      case "yield", "yieldAsync" -> add(place, Kind.RETURN, "is yielded by " + name(activation));
      case "return", "resolvePromise", "finishAsyncGenerator" ->
          add(place, Kind.RETURN, "is returned from " + name(activation));
      case "rejectPromise", "failAsyncGenerator" ->
          add(place, Kind.THROW, "rejects the promise of " + name(activation));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void tellGiving(Link link, Instruction instruction, Place place) {
    if (instruction instanceof Instruction.Return) {
      boolean elsewhere = merged;
      merged = false;
      add(place, Kind.RETURN, "is returned from " + name(link.activity().activation));
      merged = elsewhere;
    } else if (instruction instanceof Instruction.Call
        || instruction instanceof Instruction.Construct) {
      add(place, Kind.RETURN, "is the result of this call");
    } else if (instruction instanceof Instruction.Catch) {
      add(place, Kind.THROW, "is caught");
    } else if (instruction instanceof Instruction.Get) {
      add(place, Kind.READ, "is read from " + property(instruction));
    } else if (instruction instanceof Instruction.LoadGlobal load) {
      add(place, Kind.READ, "is read from " + load.name());
    } else if (instruction instanceof Instruction.Load load) {
      Variable variable = link.activity().activation.function().cells().all().get(load.cell());
      add(place, Kind.READ, "is read from " + variable.name());
    }
  }

  private static String property(Instruction instruction) {
    List<Operand> operands = instruction.operands();
    if (instruction instanceof Instruction.NewArray || instruction instanceof Instruction.Input) {
      return "an element";
    }
    if (instruction instanceof Instruction.Operate operate
        && operate.primitive() == Primitive.SET_PRIVATE
        && operands.get(1) instanceof Operand.Constant slot) {
      return slot.value().toString().split(" ", -1)[0];
    }
    return operands.size() > 1
            && operands.get(1) instanceof Operand.Constant key
            && key.value() instanceof String name
        ? "property " + Texts.quote(name)
        : "a property";
  }

  private static String name(Activation activation) {
    CoreFunction.Header header = activation.function().header();
    if (header.kind() == CoreFunction.Kind.SCRIPT) {
      return "the file";
    }
    Builtin builtin = activation.closure() == null ? null : activation.closure().builtin();
    if (builtin != null && builtin.isHelper()) {
      return "a built-in operation";
    }
    return header.name().isEmpty() ? "a function" : header.name();
  }

  private void add(Place place, Kind kind, String text) {
    steps.add(new Step(place, kind, text, merged));
    merged = false;
  }
}
