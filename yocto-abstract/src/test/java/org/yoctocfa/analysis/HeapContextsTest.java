package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

class HeapContextsTest {
  /** The last two calls for code, and the last few of those for objects. */
  record Shallow(int depth) implements ContextPolicy {
    @Override
    public String name() {
      return "shallow";
    }

    @Override
    public Context onCall(Context caller, Call call) {
      return caller.push(call.site(), 2);
    }

    @Override
    public Context onAllocate(Context context, Place site) {
      List<Object> all = context.elements();
      return new Context(all.subList(0, Math.min(depth, all.size())));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"({ v })", "new Box(v)", "Object.assign(Object.create(null), { v })"})
  void thePolicyDecidesWhichObjectsAreOne(String made) {
    Program program =
        Program.parse(
            "function Box(v) { this.v = v; } const box = v => %s, a = box('a'), b = box('b');"
                .formatted(made));
    for (int depth = 0; depth < 2; depth++) {
      Result result =
          Analyzer.of(Configuration.defaults().withContext(new Shallow(depth))).analyze(program);
      AbstractObject a = result.variable("a").value().objects().get(0);
      assertEquals(depth, a.context().elements().size());
      assertEquals(depth == 0, a.property("v").mayBe("b"));
    }
  }

  @ParameterizedTest
  @CsvSource({"global, 0", "flow, 1"})
  void itIsSound(String store, int depth) {
    Soundness.of(Configuration.defaults().with("store", store).withContext(new Shallow(depth)))
        .checkRandom(Language.JS, 30, 1)
        .assertPassed();
  }
}
