package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

/** What the built-ins make of known texts is known, so it can name a property. */
class BuiltinFoldingTest {
  /** An unknown number, and an unknown string. */
  private static final String PRELUDE = "const n = Math.random() * 3, text = String([n]);\n";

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
          n > 5 && /(a*)*b/.test("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa") ==> boolean
          """)
  void theValueIsKnown(String expression, String value) {
    Program program = Program.parse(PRELUDE + "const result = " + expression + ";");
    Configuration defaults = Configuration.defaults();
    assertEquals(value, Analyzer.of(defaults).analyze(program).variable("result").value().text());
    Soundness.of(defaults).check(List.of(program)).assertPassed();
  }
}
