// util.inspect and its options. The walk that it shares with `console` is in console.js.

inspect = {
  $function(value, ...rest) { // length 2
    const options = inspectOptions(rest[0]);
    if (typeof rest[0] === "boolean") options.showHidden = rest[0];
    if (rest[1] !== undefined) options.depth = rest[1];
    if (rest[2] !== undefined) options.colors = rest[2];
    return inspectWith(value, options);
  },
  custom: nodeSymbols.inspect, // enumerable
  styles: inspectStyles, // enumerable
  get colors() { // enumerable
    return inspect.$colors ??= colorTable();
  },
  $colors: undefined,
  get defaultOptions() {
    return inspectDefaults;
  },
  set defaultOptions(options) {
    checkObject(options, "options");
    const merged = inspectOptions(options);
    assignKeys(inspectDefaults, merged, $enumerableNames(inspectDefaults));
  },
};

function inspectValue(value) {
  return inspectWith(value, inspectDefaults);
}

function inspectWith(value, options) {
  const line = [];
  if ($isObject(value)) prepare(line, value, depthOf(options), options);
  return $native.inspectWith(line, value, options);
}

// A new object with all the options: those given, and the defaults for the rest.
function inspectOptions(given) {
  if (!$isObject(given)) given = inspectDefaults;
  if (typeof given.sorted === "function") {
    // A run lays entries out in Java, where it cannot call the comparison. An analysis can.
    if (!$native.inAnalysis()) $unmodelled("node:util.inspect with a function for sorted");
    if ($native.anyBoolean()) +$call(given.sorted, undefined, $native.anyString(), $native.anyString());
  }
  const colors = "colors" in given ? given.colors : inspectDefaults.colors;
  return {
    stylize: colors ? stylizeWithColor : stylizeNoColor,
    showHidden: "showHidden" in given ? given.showHidden : inspectDefaults.showHidden,
    depth: "depth" in given ? given.depth : inspectDefaults.depth,
    colors,
    customInspect: "customInspect" in given ? given.customInspect : inspectDefaults.customInspect,
    showProxy: "showProxy" in given ? given.showProxy : inspectDefaults.showProxy,
    maxArrayLength: "maxArrayLength" in given ? given.maxArrayLength : inspectDefaults.maxArrayLength,
    maxStringLength: "maxStringLength" in given ? given.maxStringLength : inspectDefaults.maxStringLength,
    breakLength: "breakLength" in given ? given.breakLength : inspectDefaults.breakLength,
    compact: "compact" in given ? given.compact : inspectDefaults.compact,
    sorted: "sorted" in given ? given.sorted : inspectDefaults.sorted,
    getters: "getters" in given ? given.getters : inspectDefaults.getters,
    numericSeparator: "numericSeparator" in given ? given.numericSeparator : inspectDefaults.numericSeparator,
  };
}

function stylizeNoColor(text) {
  return text;
}

function stylizeWithColor(text, type) {
  const codes = inspect.colors[inspectStyles[type]];
  return codes === undefined ? text : "\x1b[" + codes[0] + "m" + text + "\x1b[" + codes[1] + "m";
}

function colorTable() {
  const table = $create("OBJECT", null);
  for (const name of $ownNames(textStyles)) {
    const codes = textStyles[name];
    $defineValue(table, name, [$native.floor(codes / 100), codes % 100], true, true, true);
  }
  return table;
}

inspectStyles = {
  __proto__: null,
  special: "cyan", // enumerable
  number: "yellow", // enumerable
  bigint: "yellow", // enumerable
  boolean: "yellow", // enumerable
  undefined: "grey", // enumerable
  null: "bold", // enumerable
  string: "green", // enumerable
  symbol: "green", // enumerable
  date: "magenta", // enumerable
  regexp: "red", // enumerable
  module: "underline", // enumerable
};

// What an object's own inspect method gives in its place.
function customForm(line, object, depth, options) {
  const method = object[nodeSymbols.inspect];
  if (method === inspect || object.constructor?.prototype === object) return object;
  const shown = $call(method, object, options.depth === null ? null : depth, inspectOptions(options), inspect);
  if (shown !== object) $native.noteCustom(line, object, shown);
  return shown;
}

// `which` is true, or "get" for the getters without a setter, or "set" for those with one.
function valueOfGetter(line, object, key, which) {
  const getter = $ownGetter(object, key);
  if (getter === undefined || (which !== true && which !== ($ownSetter(object, key) === undefined ? "get" : "set"))) return undefined;
  try {
    const value = $call(getter, object);
    $native.noteGotten(line, object, key, value, false);
    return value;
  } catch (error) {
    $native.noteGotten(line, object, key, `${error?.message}`, true);
    return undefined;
  }
}

// Shows an object that keeps its state in slots, as its class's name and some fields.
function showFields(object, fields, depth, options) {
  if (depth !== null && depth < 0) return object;
  const inner = inspectOptions(options);
  inner.depth = depth;
  return $native.className(object) + " " + inspectWith(fields, inner);
}
