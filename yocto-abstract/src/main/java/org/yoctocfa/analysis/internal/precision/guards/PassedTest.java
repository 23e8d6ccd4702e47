package org.yoctocfa.analysis.internal.precision.guards;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Narrowing;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/**
 * A test that a subject has passed or failed.
 *
 * @param test null for the test of truth
 * @param other the constant that it was compared with, if any
 * @param since the instruction that began to read it
 */
record PassedTest(
    Subject subject,
    @Nullable Instruction test,
    Operand.@Nullable Constant other,
    boolean outcome,
    int since) {
  Value narrow(Value value, Narrowing narrowing, Domain domain) {
    if (other != null) {
      return narrowing.byEquality(value, domain.literal(other.value()), outcome);
    }
    return test instanceof Instruction.Unary unary
        ? narrowing.by(unary.operator(), value, outcome)
        : narrowing.byTruth(value, outcome);
  }
}
