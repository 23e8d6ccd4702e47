show(
  () => [(0.1).toString(3), (255.255).toString(16), (1e21).toString(7), (1 / 3).toString(36)],
  () => [(1234567.891).toLocaleString(), (1e21).toFixed(2), (-1e-7).toFixed(2), (2.5).toFixed()],
  () => [(0).toExponential(), (123456).toExponential(2), (1e-7).toPrecision(3)],
  () => [(0).toPrecision(3), (99.99).toPrecision(2), (0.000123).toPrecision(1)],
  () => [parseInt("0x1f"), parseInt(" -12z", 36), parseInt("123456789012345678901234")],
  () => [parseFloat("1.e3x"), parseFloat(".e"), parseFloat("-Infinity!"), parseInt("1", 1)],
  () => [Math.round(-0.5), Math.round(0.49999999999999994), Math.log2(2 ** -1074), Math.max()],
  () => [Math.hypot(3, 4, 12), Math.acosh(1.5), Math.asinh(-3), Math.atanh(0.7), Math.sin(1)],
);
