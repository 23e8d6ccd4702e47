// Math.

Math = {
  abs(x) {
    return $native.abs(+x);
  },
  acos(x) {
    return $native.acos(+x);
  },
  acosh(x) {
    return $native.acosh(+x);
  },
  asin(x) {
    return $native.asin(+x);
  },
  asinh(x) {
    return $native.asinh(+x);
  },
  atan(x) {
    return $native.atan(+x);
  },
  atanh(x) {
    return $native.atanh(+x);
  },
  atan2(y, x) {
    return $native.atan2(+y, +x);
  },
  ceil(x) {
    return $native.ceil(+x);
  },
  cbrt(x) {
    return $native.cbrt(+x);
  },
  expm1(x) {
    return $native.expm1(+x);
  },
  clz32(x) {
    return $native.clz32(x | 0);
  },
  cos(x) {
    return $native.cos(+x);
  },
  cosh(x) {
    return $native.cosh(+x);
  },
  exp(x) {
    return $native.exp(+x);
  },
  floor(x) {
    return $native.floor(+x);
  },
  fround(x) {
    return $native.fround(+x);
  },
  hypot(...values) { // length 2
    const numbers = [];
    for (let i = 0; i < values.length; i++) $append(numbers, +$ownValue(values, i));
    return $native.hypot(numbers);
  },
  imul(a, b) {
    return $native.imul(a | 0, b | 0);
  },
  log(x) {
    return $native.log(+x);
  },
  log1p(x) {
    return $native.log1p(+x);
  },
  log2(x) {
    return $native.log2(+x);
  },
  log10(x) {
    return $native.log10(+x);
  },
  max(a, b, ...more) {
    if ($count() < 2) return $count() === 0 ? -Infinity : +a;
    let result = $native.max(+a, +b);
    for (let i = 0; i < more.length; i++) result = $native.max(result, +$ownValue(more, i));
    return result;
  },
  min(a, b, ...more) {
    if ($count() < 2) return $count() === 0 ? Infinity : +a;
    let result = $native.min(+a, +b);
    for (let i = 0; i < more.length; i++) result = $native.min(result, +$ownValue(more, i));
    return result;
  },
  pow(base, exponent) {
    return base ** exponent;
  },
  random() {
    return $native.random();
  },
  round(x) {
    return $native.round(+x);
  },
  sign(x) {
    return $native.sign(+x);
  },
  sin(x) {
    return $native.sin(+x);
  },
  sinh(x) {
    return $native.sinh(+x);
  },
  sqrt(x) {
    return $native.sqrt(+x);
  },
  tan(x) {
    return $native.tan(+x);
  },
  tanh(x) {
    return $native.tanh(+x);
  },
  trunc(x) {
    return $native.trunc(+x);
  },
  E: 2.718281828459045, // constant
  LN10: 2.302585092994046, // constant
  LN2: 0.6931471805599453, // constant
  LOG10E: 0.4342944819032518, // constant
  LOG2E: 1.4426950408889634, // constant
  PI: 3.141592653589793, // constant
  SQRT1_2: 0.7071067811865476, // constant
  SQRT2: 1.4142135623730951, // constant
  [Symbol.toStringTag]: "Math", // read-only
};
