package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

/** What the analysis makes of BigInts, typed arrays and buffers. */
class BinaryDataTest {
  private static final String PRELUDE = "const one = BigInt(1), bytes = new Uint8Array(2);\n";

  private static Result analyze(Program program) {
    return Analyzer.of(Configuration.defaults()).analyze(program);
  }

  private static void assertSoundInEveryEngine(Program program) {
    for (Store store : Store.values()) {
      Soundness.of(Configuration.defaults().withStore(store))
          .check(List.of(program))
          .assertPassed();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          -one * ~one → bigint → nothing
          let n = one; n++ → bigint → nothing
          typeof one → "bigint" → nothing
          one + "" → string → nothing
          one < 2 → boolean → nothing
          one + 1 → nothing → TypeError
          +one → nothing → TypeError
          one >>> one → nothing → TypeError
          one / (one - one) → bigint → RangeError
          const x = Math.random() < 2 ? one : 2; typeof x === "bigint" ? 2 : x → 2 → nothing
          const x = Math.random() < 2 ? one : 2; x !== BigInt(5) ? x : 2 → 2 | bigint → nothing
          typeof new ArrayBuffer(2 ** 29) → "object" → RangeError
          bytes[0] → number | undefined → nothing
          new BigInt64Array(1)[0] → bigint | undefined → nothing
          bytes[0] = "text"; bytes[0] → number | undefined → nothing
          bytes["-0"] = "text"; bytes["-0"] → number | undefined → nothing
          bytes[0] = one → nothing → TypeError
          Object.prototype[7] = "inherited"; bytes[7] → number | undefined → nothing
          bytes.tag = "kept"; bytes.tag ?? "kept" → "kept" → nothing
          let last = 0; for (const b of bytes) last = b; typeof last → "number" → nothing
          Buffer.from("a").toString("hex") → string → nothing
          new TextDecoder().decode(new TextEncoder().encode("a")) → string → nothing
          """)
  void givesAndThrows(String text, String value, String thrown) {
    Program program = Program.parse(PRELUDE + text);
    Result result = analyze(program);
    assertEquals(List.of(value, thrown), List.of(result.value().text(), result.thrown().text()));
    assertSoundInEveryEngine(program);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bytes[0] = { valueOf: g };",
        "bytes[9] = { valueOf: g };",
        "bytes[String(Math.floor(Math.random()))] = { valueOf: g };",
        "Reflect.set(bytes, 0, { valueOf: g });",
        "Object.defineProperty(bytes, 0, { value: { valueOf: g } });",
        "new BigInt64Array([{ valueOf: () => BigInt(g()) }]);",
        "Array.prototype.fill.call(bytes, { valueOf: g });",
        "bytes.sort(g);",
        "Buffer.from([{ valueOf: g }]);",
        "Buffer.alloc(1).writeUInt8({ valueOf: g });",
        "BigInt.prototype.toJSON = g; JSON.stringify([one]);",
        "({ 1: g })[one]();",
        "({ '1000000000000000000000': g })[BigInt(1e21)]();",
        "structuredClone({ get a() { return g(); } });",
        "const buffer = new ArrayBuffer(1), view = new Int8Array(buffer); buffer.transfer();"
            + " try { view.at(0); } catch { g(); }"
      })
  void reachesTheProgram(String text) {
    Program program = Program.parse("function g() { return 1; }\n" + PRELUDE + text);
    assertTrue(analyze(program).function("g").reachable());
    assertSoundInEveryEngine(program);
  }
}
