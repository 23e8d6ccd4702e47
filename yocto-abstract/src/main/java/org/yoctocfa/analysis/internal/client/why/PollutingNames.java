package org.yoctocfa.analysis.internal.client.why;

import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/** Finds where a write that is prototype pollution gets its object under a computed name. */
final class PollutingNames {
  /** So many constant names may follow the computed one, as in {@code o[k].prototype.x = v}. */
  private static final int MAX_CONSTANT_READS = 8;

  private final Solution solution;
  private final Recorder recorder;

  PollutingNames(Solution solution, Recorder recorder) {
    this.solution = solution;
    this.recorder = recorder;
  }

  /** The names that lead from any object to a built-in. */
  Atom name() {
    Domain domain = solution.tables().domain();
    return new Atom(
        "a name such as __proto__",
        value -> domain.contains(value, "__proto__") || domain.contains(value, "constructor"),
        null);
  }

  /** The uses of a name that select the object of these writes. */
  List<Link> selecting(List<Activity> writes) {
    Address marker = solution.tables().addresses().assumedAway();
    Atom object = new Atom("a built-in", value -> value.objects().contains(marker), null);
    List<Activity> users = writes;
    for (int i = 0; i < MAX_CONSTANT_READS; i++) {
      Link first = new Search(solution, recorder, object).from(links(users, Link.Role.OBJECT));
      if (first == null || first.next() == null) {
        break;
      }
      users = List.of(first.activity());
      if (first.activity().instruction() instanceof Instruction.Get get
          && get.key() instanceof Operand.Register) {
        break;
      }
    }
    return links(users, Link.Role.NAME);
  }

  private static List<Link> links(List<Activity> activities, Link.Role role) {
    return activities.stream().map(activity -> new Link(activity, role, 0, null, false)).toList();
  }
}
