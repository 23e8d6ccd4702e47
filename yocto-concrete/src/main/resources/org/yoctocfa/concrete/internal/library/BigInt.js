// BigInt and BigInt.prototype.

BigInt = {
  $constructor(value) {
    if (new.target !== undefined) throw typeError("BigInt is not a constructor");
    const primitive = $isObject(value) ? toPrimitiveNumber(value) : value;
    if (typeof primitive !== "number") return toBigInt(primitive);
    if ($native.isInteger(primitive)) return $native.numberToBigInt(primitive);
    throw rangeError("The number " + primitive + " cannot be converted to a BigInt because it is not an integer");
  },
  asUintN(bits, value) {
    const count = toIndex(bits, "Invalid value: not (convertible to) a safe integer");
    return $native.truncateBigInt(toBigInt(value), count, false);
  },
  asIntN(bits, value) {
    const count = toIndex(bits, "Invalid value: not (convertible to) a safe integer");
    return $native.truncateBigInt(toBigInt(value), count, true);
  },
};

BigInt.prototype = {
  constructor: BigInt,
  toLocaleString(locale, options) { // length 0
    const value = thisBigInt(this);
    if (!isDefaultLocale(locale, options)) return $unmodelled("Intl.NumberFormat", locale, options);
    return $native.groupBigInt(value);
  },
  toString(radix) { // length 0
    const value = thisBigInt(this);
    const base = radix === undefined ? 10 : $native.toInteger(+radix);
    if (base < 2 || base > 36) throw rangeError("toString() radix must be between 2 and 36");
    return $native.bigIntToRadix(value, base);
  },
  valueOf() {
    return thisBigInt(this);
  },
  [Symbol.toStringTag]: "BigInt", // read-only
};

function thisBigInt(value) {
  if (typeof value === "bigint") return value;
  if ($isKind(value, "BIGINT")) return value.$value;
  throw typeError("BigInt.prototype.valueOf requires that 'this' be a BigInt");
}

function toBigInt(value) {
  const primitive = $isObject(value) ? toPrimitiveNumber(value) : value;
  if (typeof primitive === "bigint") return primitive;
  if (typeof primitive === "boolean") return $native.numberToBigInt(+primitive);
  const parsed = typeof primitive === "string" ? $native.parseBigInt(primitive) : undefined;
  if (parsed !== undefined) return parsed;
  const message = "Cannot convert " + $native.showKey(primitive) + " to a BigInt";
  throw typeof primitive === "string" ? $newError("SyntaxError", message) : typeError(message);
}

function toIndex(value, complaint) {
  const index = $native.toInteger(+value);
  if (index < 0 || index > 9007199254740991) throw rangeError(complaint);
  return index;
}
