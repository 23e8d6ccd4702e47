// Number and Number.prototype.

Number = {
  $constructor(value) {
    const numeric = $count() === 0 ? 0 : $toNumeric(value);
    const number = typeof numeric === "bigint" ? $native.bigIntToNumber(numeric) : numeric;
    return new.target === undefined ? number : newWrapper(number, new.target);
  },
  isFinite(value) {
    return typeof value === "number" && $native.isFinite(value);
  },
  isInteger(value) {
    return typeof value === "number" && $native.isInteger(value);
  },
  isNaN(value) {
    return typeof value === "number" && $native.isNaN(value);
  },
  isSafeInteger(value) {
    return typeof value === "number" && $native.isInteger(value) && $native.abs(value) <= 9007199254740991;
  },
  parseFloat, parseInt,
  MAX_VALUE: 1.7976931348623157e308, // constant
  MIN_VALUE: 5e-324, // constant
  NaN: NaN, // constant
  NEGATIVE_INFINITY: -Infinity, // constant
  POSITIVE_INFINITY: Infinity, // constant
  MAX_SAFE_INTEGER: 9007199254740991, // constant
  MIN_SAFE_INTEGER: -9007199254740991, // constant
  EPSILON: 2.220446049250313e-16, // constant
};

Number.prototype = {
  $kind: "NUMBER",
  $value: 0,
  constructor: Number,
  toExponential(fractionDigits) {
    const number = thisNumber(this);
    const digits = $native.toInteger(+fractionDigits);
    if (!$native.isFinite(number)) return $toString(number);
    if (digits < 0 || digits > 100) throw rangeError("toExponential() argument must be between 0 and 100");
    return $native.toExponential(number, fractionDigits === undefined ? -1 : digits);
  },
  toFixed(fractionDigits) {
    const number = thisNumber(this);
    const digits = $native.toInteger(+fractionDigits);
    if (digits < 0 || digits > 100) throw rangeError("toFixed() digits argument must be between 0 and 100");
    return $native.toFixed(number, digits);
  },
  toPrecision(precision) {
    const number = thisNumber(this);
    if (precision === undefined) return $toString(number);
    const digits = $native.toInteger(+precision);
    if (!$native.isFinite(number)) return $toString(number);
    if (digits < 1 || digits > 100) throw rangeError("toPrecision() argument must be between 1 and 100");
    return $native.toPrecision(number, digits);
  },
  toString(radix) {
    const number = thisNumber(this);
    if (radix === undefined) return $toString(number);
    const base = $native.toInteger(+radix);
    if (base < 2 || base > 36) throw rangeError("toString() radix argument must be between 2 and 36");
    return $native.toRadix(number, base);
  },
  valueOf() {
    return thisNumber(this);
  },
  toLocaleString(locale, options) { // length 0
    const number = thisNumber(this);
    if (!isDefaultLocale(locale, options)) return $unmodelled("Intl.NumberFormat", locale, options);
    return $native.toGrouped(number);
  },
};

function thisNumber(value) {
  if (typeof value === "number") return value;
  if ($isKind(value, "NUMBER")) return value.$value;
  throw typeError("Number.prototype.valueOf requires that 'this' be a Number");
}

function isDefaultLocale(locale, options) {
  return options === undefined && (locale === undefined || locale === "en" || locale === "en-US");
}
