package org.yoctocfa.concrete;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

class RunListenerTest {
  private final List<String> heard = new ArrayList<>();

  private void assertHeard(RunListener listener, String text, String... expected) {
    JavaScript.watchedBy(listener).run(Program.parse(text));
    assertEquals(List.of(expected), heard);
  }

  private final RunListener calls =
      new RunListener() {
        @Override
        public void entered(Call call) {
          heard.add(call.name() + (call.resumes() ? " resumes" : call.arguments()));
        }

        @Override
        public void returned(Call call, RunValue result) {
          heard.add(call.name() + " ends");
        }

        @Override
        public void threw(Call call, RunValue exception) {
          heard.add(call.name() + " throws " + exception);
        }
      };

  @Test
  void eachCallEndsOnce() {
    assertHeard(
        calls,
        "function f(x) { g(); } function g() { throw 1; } try { [7].map(x => f(x)); } catch {} g(2);",
        "[7, 0, [ 7 ]]",
        "f[7]",
        "g[]",
        "g throws 1",
        "f throws 1",
        " throws 1",
        "g[2]",
        "g throws 1");
  }

  @Test
  void aPausedFunctionResumes() {
    assertHeard(
        calls, "async function f() { await 0; } f(1);", "f[1]", "f ends", "f resumes", "f ends");
  }

  @Test
  void eachExpressionIsHeardInOrder() {
    assertHeard(
        new RunListener() {
          @Override
          public void evaluated(Place expression, RunValue value) {
            heard.add(expression.text() + " is " + value);
          }
        },
        "let a = 0; if (!a && (a || 'b')) a++;",
        "0 is 0",
        "a is 0",
        "!a is true",
        "a is 0",
        "'b' is \"b\"",
        "a || 'b' is \"b\"",
        "!a && (a || 'b') is \"b\"",
        "a is 0",
        "a++ is 0");
  }

  @Test
  void readsAndWritesSayWhatIsNew() {
    assertHeard(
        new RunListener() {
          @Override
          public void read(Access access) {
            if (access.kind() == Access.Kind.VARIABLE) {
              heard.add("read " + access.name());
            }
          }

          @Override
          public void wrote(Access access) {
            access
                .call()
                .ifPresent(
                    call ->
                        heard.add(
                            access.place().text()
                                + (call.made(access.object()) ? ": new " : ": old ")
                                + access.name()
                                + " = "
                                + access.value().orElseThrow()));
          }
        },
        """
        let n = 0;
        function f(list, frozen) { n++; list.push({ a: 1 }); frozen.x = 1; delete list[5]; }
        f([], Object.freeze({ x: 1 }));
        """,
        "read n",
        "n: old n = 1",
        "a: 1: new a = 1",
        "list.push({ a: 1 }): old 0 = { a: 1 }",
        "list.push({ a: 1 }): old length = 1");
  }

  @Test
  void anInheritedReadLeadsToItsHolder() {
    assertHeard(
        new RunListener() {
          @Override
          public void read(Access access) {
            if (access.name().equals("x")) {
              heard.add(access.name() + " " + access.value() + " " + access.object().prototype());
            }
          }
        },
        "Object.create({ x: 1 }).x;",
        "x Optional.empty Optional[{ x: 1 }]");
  }
}
