// node:util. Inspection, comparison and the tests of types have files of their own.

node:util = {
  _extend(target, source) { // enumerable
    if (typeof source !== "object" || source === null) return target;
    const keys = Object.keys(source);
    for (let i = keys.length - 1; i >= 0; i--) {
      const key = $ownValue(keys, i);
      target[key] = source[key];
    }
    return target;
  },
  callbackify(original) { // enumerable
    checkFunction(original, "original");
    const callbackified = function (...values) {
      const callback = values[values.length - 1];
      checkFunction(callback, "last argument");
      const succeed = (value) => enqueueTick(() => $call(callback, this, null, value));
      const fail = (reason) => enqueueTick(() => $call(callback, this, reason || falsyRejection(reason)));
      $apply(original, this, allButLast(values)).then(succeed, fail);
    };
    imitate(callbackified, original);
    $defineValue(callbackified, "length", original.length + 1, false, false, true);
    $defineValue(callbackified, "name", original.name + "Callbackified", false, false, true);
    return callbackified;
  },
  debug: node:util.debuglog, // enumerable
  debuglog(section, optimize) { // enumerable
    let announced = false;
    const log = (...values) => {
      if (isDebugged(section)) $native.printError(0, $native.toUpperCase(section, "") + " " + process.pid + ": " + formatLine(values));
    };
    const logger = (...values) => {
      if (!announced && typeof optimize === "function") {
        announced = true;
        optimize(log);
      }
      $apply(log, undefined, values);
    };
    $defineAccessor(logger, "enabled", () => isDebugged(section), undefined, true, true);
    $defineAccessor(log, "enabled", () => isDebugged(section), undefined, true, true);
    return logger;
  },
  deprecate(original, message, code) { // enumerable
    if (code !== undefined) checkString(code, "code");
    let warned = false;
    const deprecated = function (...values) {
      if (!warned && !process.noDeprecation && (code === undefined || !(code in warnedCodes))) {
        warned = true;
        if (code !== undefined) warnedCodes[code] = true;
        process.emitWarning(message, "DeprecationWarning", code, deprecated);
      }
      return new.target === undefined ? $apply(original, this, values) : $construct(original, new.target, values);
    };
    $setPrototype(deprecated, original);
    if (original.prototype) $defineValue(deprecated, "prototype", original.prototype, true, false, false);
    $defineValue(deprecated, "length", original.length, false, false, true);
    return deprecated;
  },
  format(...values) { // enumerable
    return formatLine(values);
  },
  styleText(format, text, options) { // enumerable, length 2
    checkString(text, "text");
    const formats = $isKind(format, "ARRAY") ? format : [format];
    let styled = text;
    for (let i = formats.length - 1; i >= 0; i--) {
      const name = formats[i];
      const codes = typeof name === "string" ? textStyles[name] : undefined;
      if (codes === undefined && name !== "none") throw invalidArgValue("format", name, "must be the name of a style");
      if (codes === undefined) continue;
      styled = "\x1b[" + $native.floor(codes / 100) + "m" + styled + "\x1b[" + (codes % 100) + "m";
    }
    const colored = options?.validateStream === false || options?.stream?.isTTY || $native.anyBoolean();
    return colored ? styled : text;
  },
  formatWithOptions(options, ...values) { // enumerable
    if (typeof options !== "object" || options === null) throw invalidArgType("inspectOptions", "of type object", options);
    return formatLine(values, inspectOptions(options));
  },
  getCallSites(count, options) { // enumerable, length 0
    blockingOperation("util.getCallSites");
    const text = $native.anyString();
    const number = anyCount();
    const sites = [];
    while (maybe()) $append(sites, { functionName: text, scriptId: text, scriptName: text, lineNumber: number, column: number, columnNumber: number });
    return sites;
  },
  inherits(constructor, parent) { // enumerable
    if (constructor == null) throw invalidArgType("ctor", "of type function", constructor);
    if (parent == null) throw invalidArgType("superCtor", "of type function", parent);
    const inherited = parent.prototype;
    if (inherited === undefined) throw invalidArgType("superCtor.prototype", "of type object", inherited);
    $defineValue(constructor, "super_", parent, true, false, true);
    Object.setPrototypeOf(constructor.prototype, inherited);
  },
  inspect: inspect, // enumerable
  isArray: Array.isArray, // enumerable
  isBoolean(value) { // enumerable
    return typeof value === "boolean";
  },
  isBuffer(value) { // enumerable
    return value instanceof Buffer;
  },
  isDeepStrictEqual(left, right) { // enumerable
    return deeplyEqual(left, right, true);
  },
  isNull(value) { // enumerable
    return value === null;
  },
  isNullOrUndefined(value) { // enumerable
    return value == null;
  },
  isNumber(value) { // enumerable
    return typeof value === "number";
  },
  isString(value) { // enumerable
    return typeof value === "string";
  },
  isSymbol(value) { // enumerable
    return typeof value === "symbol";
  },
  isUndefined(value) { // enumerable
    return value === undefined;
  },
  isRegExp: node:util/types.isRegExp, // enumerable
  isObject(value) { // enumerable
    return typeof value === "object" && value !== null;
  },
  isDate: node:util/types.isDate, // enumerable
  isError(value) { // enumerable
    return $isKind(value, "ERROR") || value instanceof Error;
  },
  isFunction(value) { // enumerable
    return typeof value === "function";
  },
  isPrimitive(value) { // enumerable
    return !$isObject(value);
  },
  promisify: promisify, // enumerable
  stripVTControlCharacters(text) { // enumerable
    return $native.stripControlSequences(checkString(text, "str"));
  },
  toUSVString(value) { // enumerable
    return $native.toWellFormed($toString(value));
  },
  aborted(signal, resource) { // enumerable
    const promise = newPromise();
    try {
      if (signal === undefined) throw invalidArgType("signal", "an instance of AbortSignal", signal);
      checkSignal(signal, "signal");
      if (!$isObject(resource)) throw invalidArgType("resource", "of type object", resource);
      if (signal.aborted) resolvePromise(promise, undefined);
      else signal.addEventListener("abort", (event) => resolvePromise(promise, event), { once: true });
    } catch (error) {
      rejectPromise(promise, error);
    }
    return promise;
  },
  types: node:util/types, // enumerable
  parseArgs, TextDecoder, TextEncoder, // enumerable
};

warnedCodes = {
  __proto__: null,
};

// NODE_DEBUG is read when Node starts, and a run's environment is empty then.
function isDebugged(section) {
  return typeof section === "string" && $native.anyBoolean();
}

promisify = {
  $function(original) {
    checkFunction(original, "original");
    const custom = original[nodeSymbols.promisify];
    if (custom) {
      if (typeof custom !== "function") throw invalidArgType("util.promisify.custom", "of type function", custom);
      $defineValue(custom, nodeSymbols.promisify, custom, false, false, true);
      return custom;
    }
    const promisified = function (...values) {
      const promise = newPromise();
      const callback = (error, value) => (error ? rejectPromise(promise, error) : resolvePromise(promise, value));
      try {
        $apply(original, this, followedBy(values, callback));
      } catch (error) {
        rejectPromise(promise, error);
      }
      return promise;
    };
    $defineValue(promisified, nodeSymbols.promisify, promisified, false, false, true);
    imitate(promisified, original);
    return promisified;
  },
  custom: nodeSymbols.promisify, // enumerable
};

// Gives a wrapper the prototype and the own properties of the function that it wraps.
function imitate(wrapper, original) {
  $setPrototype(wrapper, $getPrototype(original));
  const keys = ownKeys(original);
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    const enumerable = $isEnumerable(original, key);
    if ($isAccessor(original, key)) {
      $defineAccessor(wrapper, key, $ownGetter(original, key), $ownSetter(original, key), enumerable, true);
    } else {
      $defineValue(wrapper, key, $ownValue(original, key), $isWritable(original, key), enumerable, true);
    }
  }
}

// In a literal, an analysis keeps the positions apart.
function followedBy(values, last) {
  if (values.length === 0) return [last];
  if (values.length === 1) return [$ownValue(values, 0), last];
  if (values.length === 2) return [$ownValue(values, 0), $ownValue(values, 1), last];
  if (values.length === 3) return [$ownValue(values, 0), $ownValue(values, 1), $ownValue(values, 2), last];
  return afterBound(values, [last]);
}

function allButLast(values) {
  if (values.length === 1) return [];
  if (values.length === 2) return [$ownValue(values, 0)];
  if (values.length === 3) return [$ownValue(values, 0), $ownValue(values, 1)];
  return appendRange([], values, 0, values.length - 1);
}

function falsyRejection(reason) {
  const error = codedError("ERR_FALSY_VALUE_REJECTION", "Promise was rejected with falsy value");
  error.reason = reason;
  return error;
}

// The terminal's code that starts a style, followed by the two digits of the one that ends it.
textStyles = {
  __proto__: null,
  reset: 0,
  bold: 122,
  dim: 222,
  italic: 323,
  underline: 424,
  blink: 525,
  inverse: 727,
  hidden: 828,
  strikethrough: 929,
  doubleunderline: 2124,
  black: 3039,
  red: 3139,
  green: 3239,
  yellow: 3339,
  blue: 3439,
  magenta: 3539,
  cyan: 3639,
  white: 3739,
  bgBlack: 4049,
  bgRed: 4149,
  bgGreen: 4249,
  bgYellow: 4349,
  bgBlue: 4449,
  bgMagenta: 4549,
  bgCyan: 4649,
  bgWhite: 4749,
  framed: 5154,
  overlined: 5355,
  gray: 9039,
  redBright: 9139,
  greenBright: 9239,
  yellowBright: 9339,
  blueBright: 9439,
  magentaBright: 9539,
  cyanBright: 9639,
  whiteBright: 9739,
  bgGray: 10049,
  bgRedBright: 10149,
  bgGreenBright: 10249,
  bgYellowBright: 10349,
  bgBlueBright: 10449,
  bgMagentaBright: 10549,
  bgCyanBright: 10649,
  bgWhiteBright: 10749,
  grey: 9039,
  blackBright: 9039,
  bgGrey: 10049,
  bgBlackBright: 10049,
  faint: 222,
  crossedout: 929,
  strikeThrough: 929,
  crossedOut: 929,
  conceal: 828,
  swapColors: 727,
  swapcolors: 727,
  doubleUnderline: 2124,
};
