// console. Natives do the printing; what a format's directives ask of the user's code is run here.

console = {
  log(...values) { // enumerable
    $native.print(consoleState.$depth, formatLine(values));
  },
  warn(...values) { // enumerable
    $native.printError(consoleState.$depth, formatLine(values));
  },
  dir(value, options) { // enumerable, length 0
    const depth = $isObject(options) ? options.depth : undefined;
    const limit = depth === undefined ? 2 : depth === null ? Infinity : +depth;
    // Deeper than this nothing is shown.
    if ($isObject(value)) prepare([], value, limit > 500 ? 500 : limit, false);
    $native.print(consoleState.$depth, $native.inspect(value, limit));
  },
  time(label = "default") { // enumerable, length 0
    consoleTimers[$toString(label)] ??= $native.now();
  },
  timeEnd(label = "default") { // enumerable, length 0
    const name = $toString(label);
    printTimer(name, []);
    delete consoleTimers[name];
  },
  timeLog(label = "default", ...values) { // enumerable, length 0
    printTimer($toString(label), values);
  },
  trace(...values) { // enumerable
    $native.printError(consoleState.$depth, labelled("Trace", values) + $native.frames());
  },
  assert(condition, ...values) { // enumerable, length 0
    if (!condition) $native.printError(consoleState.$depth, labelled("Assertion failed", values));
  },
  clear() { // enumerable
  },
  count(label = "default") { // enumerable, length 0
    const name = $toString(label);
    const count = (consoleCounts[name] ?? 0) + 1;
    consoleCounts[name] = count;
    $native.print(consoleState.$depth, name + ": " + count);
  },
  countReset(label = "default") { // enumerable, length 0
    consoleCounts[$toString(label)] = 0;
  },
  group(...values) { // enumerable
    if (values.length > 0) $native.print(consoleState.$depth, formatLine(values));
    consoleState.$depth = consoleState.$depth + 1;
  },
  groupEnd() { // enumerable
    if (consoleState.$depth > 0) consoleState.$depth = consoleState.$depth - 1;
  },
  table(data, columns) { // enumerable, length 0
    if ($isObject(data)) prepare([], data, 2, false);
    $native.print(consoleState.$depth, $isObject(data) ? $native.table(data, columns) : formatLine([data]));
  },
  debug(...values) { // enumerable
    $native.print(consoleState.$depth, formatLine(values));
  },
  info(...values) { // enumerable
    $native.print(consoleState.$depth, formatLine(values));
  },
  dirxml(...values) { // enumerable
    $native.print(consoleState.$depth, formatLine(values));
  },
  error(...values) { // enumerable
    $native.printError(consoleState.$depth, formatLine(values));
  },
  groupCollapsed: console.group, // enumerable
  $absent: `Console profile() profileEnd() timeStamp() context() createTask()`,
  [Symbol.toStringTag]: "console", // read-only
};

consoleState = {
  $depth: 0,
};

consoleCounts = {
  __proto__: null,
};

consoleTimers = {
  __proto__: null,
};

function printTimer(name, values) {
  const start = consoleTimers[name];
  if (start === undefined) {
    $native.printError(0, "Warning: No such label '" + name + "'");
  } else {
    const rest = values.length === 0 ? "" : " " + formatLine(values);
    $native.print(consoleState.$depth, name + ": " + ($native.now() - start) + "ms" + rest);
  }
}

function labelled(label, values) {
  return values.length === 0 ? label : label + ": " + formatLine(values);
}

function formatLine(values) {
  if (values.length > 1) {
    const format = $ownValue(values, 0);
    if (typeof format === "string" && $native.includes(format, "%", 0)) return formatDirectives(format, values);
  }
  return showAll(values);
}

function showAll(values) {
  for (let i = 0; i < values.length; i++) {
    const value = $ownValue(values, i);
    if ($isObject(value)) prepare(values, value, 2, $hasOwn(symbolRegistry, "nodejs.util.inspect.custom"));
  }
  return $native.format(values);
}

// Runs the getters that Node reads of each object it shows, and its own way to show itself.
function prepare(line, object, depth, customized) {
  // Node shows the target of a proxy, and runs no trap.
  if ($isKind(object, "PROXY")) return object.$handler === null ? undefined : prepare(line, object.$target, depth, customized);
  if (!$native.reachesDeeper(line, object, depth)) return;
  if (customized) {
    object = customForm(line, object, depth);
    if (!$isObject(object)) return;
  }
  $native.noteTag(object, object[Symbol.toStringTag]);
  if ($isKind(object, "ERROR")) object.stack;
  if (depth < 0) return;
  const inside = objectsInside(object);
  for (let i = 0; i < inside.length; i++) prepare(line, $ownValue(inside, i), depth - 1, customized);
}

function customForm(line, object, depth) {
  const method = object[symbolRegistry["nodejs.util.inspect.custom"]];
  if (typeof method !== "function" || object.constructor?.prototype === object) return object;
  const options = { depth: 2, colors: false, compact: 3, breakLength: 80, stylize: (text) => text };
  const shown = $call(method, object, depth, options, inspectValue);
  if (shown !== object) $native.noteCustom(line, object, shown);
  return shown;
}

function objectsInside(object) {
  const inside = [];
  addObjects(inside, object, $enumerableNames(object));
  addObjects(inside, object, $ownSymbols(object));
  if ($isKind(object, "ERROR")) {
    addObject(inside, object, "cause");
    addObject(inside, object, "errors");
  } else if ($isKind(object, "MAP") || $isKind(object, "SET")) {
    tableForEach(object, (value, key) => {
      if ($isObject(key)) $append(inside, key);
      if ($isObject(value)) $append(inside, value);
    });
  }
  return inside;
}

function addObjects(inside, object, keys) {
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (!$isEnumerable(object, key) || $isAccessor(object, key)) continue;
    const value = $ownValue(object, key);
    if ($isObject(value) && !$native.isLeftOut(object, key)) $append(inside, value);
  }
}

function addObject(inside, object, name) {
  if (!$hasOwn(object, name) || $isAccessor(object, name)) return;
  const value = $ownValue(object, name);
  if ($isObject(value)) $append(inside, value);
}

function inspectValue(value) {
  return $isObject(value) ? showAll([value]) : $native.inspect(value, 0);
}

// Converts each object that a directive takes, since that may call the object's methods.
function formatDirectives(format, values) {
  const converted = [format];
  for (let i = 1; i < values.length; i++) {
    let value = $ownValue(values, i);
    if ($isObject(value)) {
      if (takes(format, i, "j")) {
        value = [stringifyForConsole(value)];
      } else if (takes(format, i, "d")) {
        value = +value;
      } else if (takes(format, i, "i") || takes(format, i, "f")) {
        value = $toString(value);
      } else if (takes(format, i, "s") && $native.printsAsString(value)) {
        value = $toString(value);
      }
    }
    $append(converted, value);
  }
  return showAll(converted);
}

// The first test is enough for an analysis to rule the directive out of a known format.
function takes(format, index, letter) {
  return $native.includes(format, "%" + letter, 0) && $native.directive(format, index) === letter;
}

function stringifyForConsole(value) {
  try {
    return $intrinsic("JSON.stringify")(value);
  } catch (error) {
    if ($native.isCircularError(error)) return "[Circular]";
    throw error;
  }
}
