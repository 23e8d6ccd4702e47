package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

/** What the built-ins make of known texts is known, so it can name a property. */
class BuiltinFoldingTest {
  /** An unknown number, and an unknown string. */
  private static final String PRELUDE = "const n = Math.random() * 3, text = n.toFixed(3);\n";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          "--ab=c".match(/^--([^=]+)=(.*)$/)[1]          ==> "ab"
          /(a)|(b)/.exec(n < 1 ? "a" : "b")[2]           ==> "b" | undefined
          /(a)(b)(c)(d)/.exec("xabcd")[3]                ==> "c"
          /^a/.test("ba")                                ==> false
          "ab c".match(/\\b\\w+/g)?.[n | 0] ?? "c"       ==> "ab" | "c"
          "a, b".split(/(,) */)[2]                       ==> "b"
          "a.b".split(".")[1]                            ==> "b"
          "abc".slice(1)                                 ==> "bc"
          "abc".slice(-n)                                ==> "" | "abc" | "bc" | "c"
          "ab".substring(n, n + 1)                       ==> "" | "a" | "ab" | "b"
          "ab".substr(1, n)                              ==> "" | "b"
          "aba".charAt(n)                                ==> "" | "a" | "b"
          ({ a: 1 })[text.charAt(n)]                     ==> 1 | undefined
          ({ a: 1 })[String.fromCharCode(n)]             ==> 1 | undefined
          Object.keys(JSON.parse('{"a": "x", "b": [1]}'))[0] ?? "a" ==> "a" | "b"
          JSON.parse('[true]')[0] ?? true                ==> true
          JSON.parse(' "x"')                             ==> "x"
          n > 5 && /(a*)*b/.test("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa") ==> boolean
          """)
  void theValueIsKnown(String expression, String value) {
    Program program = Program.parse(PRELUDE + "const result = " + expression + ";");
    Configuration defaults = Configuration.defaults();
    assertEquals(value, Analyzer.of(defaults).analyze(program).variable("result").value().text());
    Soundness.of(defaults).check(List.of(program)).assertPassed();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JSON.parse(`{\"a${text}\": 1}`, see);",
        "JSON.stringify({ [text]: 1 }, see);",
        "see('', Object.assign({}, { [text]: 1 }).a);",
        "see('', { ...{ [text]: 1 } }.a);",
        "Object.values({ [text]: 1 }).forEach((value) => see('', value));"
      })
  void unknownOwnKeysReachNothingInherited(String statement) {
    assertFalse(seesAFunction(statement));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JSON.parse('{\"a\": 1, \"valueOf\": 2}', function (key, value) { delete this.valueOf;"
            + " return see(key, value); });",
        "JSON.stringify({ get a() { delete this.valueOf; }, valueOf: 2 }, see);"
      })
  void aKeyDeletedOnTheWayIsInherited(String statement) {
    assertTrue(seesAFunction(statement));
  }

  private static boolean seesAFunction(String statement) {
    String observer =
        "function found() {} function see(key, value) { if (typeof value === 'function') found();"
            + " return value; }\n";
    Program program = Program.parse(PRELUDE + observer + statement);
    Configuration defaults = Configuration.defaults();
    Soundness.of(defaults).check(List.of(program)).assertPassed();
    return Analyzer.of(defaults).analyze(program).function("found").reachable();
  }
}
