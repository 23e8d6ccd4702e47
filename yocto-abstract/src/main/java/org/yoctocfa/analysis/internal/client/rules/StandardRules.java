package org.yoctocfa.analysis.internal.client.rules;

import java.util.List;
import org.yoctocfa.analysis.FindingRule;

/** The rules that every configuration starts with. */
public final class StandardRules {
  private StandardRules() {}

  public static List<FindingRule> all() {
    return List.of(
        new FailingOperation("not-a-function", "Something that is no function is called"),
        new FailingOperation("property-of-nullish", "A property of undefined or null is used"),
        new FailingOperation("undefined-variable", "A name that is not defined is used"),
        new FailingOperation(
            "uninitialized-variable", "A let, const or class is used before its declaration"),
        new FailingOperation("const-assignment", "A constant is assigned"),
        new FailingOperation(
            "prototype-pollution",
            "A write may change a built-in prototype that an unknown name has selected"),
        new UnreachableFunction(),
        new UncaughtException(),
        new NeverReturns());
  }
}
