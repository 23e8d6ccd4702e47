package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BIGINT;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.UNDEFINED;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.orUndefined;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.machine.BigInts;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/** The natives of BigInt. An analysis knows no particular one, so there is little to fold. */
final class BigIntNatives {
  private BigIntNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "parseBigInt" ->
          pure((host, a) -> orUndefined(BigInts.parse((String) a[0])), BIGINT, UNDEFINED);
      case "numberToBigInt" ->
          opaque((host, a) -> new BigDecimal(number(a[0])).toBigInteger(), BIGINT);
      case "bigIntToNumber" -> opaque((host, a) -> big(a[0]).doubleValue(), NUMBER);
      case "bigIntToRadix" -> opaque((host, a) -> big(a[0]).toString(integer(a[1])), STRING);
      case "groupBigInt" -> opaque((host, a) -> String.format(Locale.US, "%,d", big(a[0])), STRING);
      case "truncateBigInt" ->
          opaque((host, a) -> BigInts.truncate(big(a[0]), number(a[1]), (Boolean) a[2]), BIGINT);
      default -> null;
    };
  }

  private static BigInteger big(Object value) {
    return (BigInteger) value;
  }
}
