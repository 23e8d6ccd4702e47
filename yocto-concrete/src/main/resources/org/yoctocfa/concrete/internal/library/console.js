// console. Natives do the printing; what a format's directives ask of the user's code is run here.

console = {
  log(...values) { // enumerable
    printOutput(formatLine(values));
  },
  warn(...values) { // enumerable
    printDiagnostic(formatLine(values));
  },
  dir(value, options) { // enumerable, length 0
    const settings = inspectOptions(options);
    settings.customInspect = !!options?.customInspect;
    printOutput(inspectWith(value, settings));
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
    console.error(labelled("Trace", values) + $native.frames());
  },
  assert(condition, ...values) { // enumerable, length 0
    if (condition) return;
    if (typeof values[0] === "string") $splice(values, 0, 1, ["Assertion failed: " + $toString(values[0])]);
    else $splice(values, 0, 0, ["Assertion failed"]);
    $apply(console.warn, console, values);
  },
  clear() { // enumerable
  },
  count(label = "default") { // enumerable, length 0
    const name = $toString(label);
    const count = (consoleCounts[name] ?? 0) + 1;
    consoleCounts[name] = count;
    console.log(name + ": " + count);
  },
  countReset(label = "default") { // enumerable, length 0
    consoleCounts[$toString(label)] = 0;
  },
  group(...values) { // enumerable
    if (values.length > 0) $apply(console.log, console, values);
    consoleState.$depth = consoleState.$depth + 1;
  },
  groupEnd() { // enumerable
    if (consoleState.$depth > 0) consoleState.$depth = consoleState.$depth - 1;
  },
  table(data, columns) { // enumerable, length 0
    if (data === null || typeof data !== "object") return console.log(data);
    const rows = $isKind(data, "MAP") || $isKind(data, "SET") ? data : tableRows(data, columns);
    prepare([], rows, 2, inspectDefaults);
    console.log($native.table(rows, columns));
  },
  debug(...values) { // enumerable
    printOutput(formatLine(values));
  },
  info(...values) { // enumerable
    printOutput(formatLine(values));
  },
  dirxml(...values) { // enumerable
    printOutput(formatLine(values));
  },
  error(...values) { // enumerable
    printDiagnostic(formatLine(values));
  },
  groupCollapsed: console.group, // enumerable
  Console, // enumerable
  // The next three only tell an inspector.
  profile() { // enumerable
  },
  profileEnd() { // enumerable
  },
  timeStamp() { // enumerable
  },
  createTask(name) { // enumerable, length 0
    if (typeof name !== "string" || name === "") throw $newError("Error", "First argument must be a non-empty string.");
    return { run: (action) => action() };
  },
  get _stdout() {
    return process.stdout;
  },
  set _stdout(stream) {
    $unmodelled("console._stdout", stream);
  },
  get _stderr() {
    return process.stderr;
  },
  set _stderr(stream) {
    $unmodelled("console._stderr", stream);
  },
  $absent: `+context(1) _stdoutErrorHandler(1) _stderrErrorHandler(1) _ignoreErrors _times`,
  [Symbol.toStringTag]: "console", // read-only
};

consoleState = {
  $depth: 0,
  // The standard streams, once the program has had them in its hands.
  $stdout: undefined,
  $stderr: undefined,
};

function printOutput(text) {
  if (consoleState.$stdout === undefined || !printsThrough(consoleState.$stdout, text)) $native.print(consoleState.$depth, text);
}

function printDiagnostic(text) {
  if (consoleState.$stderr === undefined || !printsThrough(consoleState.$stderr, text)) $native.printError(consoleState.$depth, text);
}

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
    $splice(values, 0, 0, ["%s: %s", name, $native.now() - start + "ms"]);
    $apply(console.log, console, values);
  }
}

// The rows and their cells as plain data: this runs their getters.
function tableRows(data, columns) {
  const rows = $create("OBJECT", null);
  for (const index of $intrinsic("Object.keys")(data)) {
    const row = data[index];
    const cells = $isObject(row) ? $create("OBJECT", null) : row;
    if ($isObject(row)) {
      for (const name of columns ?? $intrinsic("Object.keys")(row)) {
        if ($intrinsic("Object.hasOwn")(row, name)) cells[name] = row[name];
      }
    }
    rows[index] = cells;
  }
  return rows;
}

function labelled(label, values) {
  return values.length === 0 ? label : label + ": " + formatLine(values);
}

function formatLine(values, options = inspectDefaults) {
  if (values.length > 1) {
    const format = $ownValue(values, 0);
    if (typeof format === "string" && $native.includes(format, "%", 0)) return formatDirectives(format, values, options);
  }
  return showAll(values, options);
}

function showAll(values, options) {
  for (let i = 0; i < values.length; i++) {
    const value = $ownValue(values, i);
    if ($isObject(value)) prepare(values, value, depthOf(options), options);
  }
  return $native.format(values, options);
}

// This is `util.inspect.defaultOptions`.
inspectDefaults = {
  showHidden: false, // enumerable, permanent
  depth: 2, // enumerable, permanent
  colors: false, // enumerable, permanent
  customInspect: true, // enumerable, permanent
  showProxy: false, // enumerable, permanent
  maxArrayLength: 100, // enumerable, permanent
  maxStringLength: 10000, // enumerable, permanent
  breakLength: 80, // enumerable, permanent
  compact: 3, // enumerable, permanent
  sorted: false, // enumerable, permanent
  getters: false, // enumerable, permanent
  numericSeparator: false, // enumerable, permanent
};

// Deeper than 500 levels nothing is shown.
function depthOf(options) {
  const depth = options.depth;
  return typeof depth === "number" && depth < 500 ? depth : 500;
}

// Runs the getters that Node reads of each object it shows, and its own way to show itself.
function prepare(line, object, depth, options) {
  // Node shows the target of a proxy, and runs no trap.
  if ($isKind(object, "PROXY")) return object.$handler === null ? undefined : prepare(line, object.$target, depth, options);
  if (!$native.reachesDeeper(line, object, depth)) return;
  if ($isKind(object, "NAMESPACE")) object = namespaceAsShown(line, object);
  if (options.customInspect && typeof object[nodeSymbols.inspect] === "function") {
    object = customForm(line, object, depth, options);
    if (!$isObject(object)) return;
  }
  $native.noteTag(object, object[Symbol.toStringTag]);
  if ($isKind(object, "ERROR")) object.stack;
  if (typeof object === "function") object.name;
  askConstructor(object);
  if (depth < 0) return;
  if ($isKind(object, "MAP") || $isKind(object, "SET")) askIterator(object);
  const inside = objectsInside(line, object, options);
  for (let i = 0; i < inside.length; i++) prepare(line, $ownValue(inside, i), depth - 1, options);
}

// Node names an object after the nearest constructor that says it is an instance.
function askConstructor(object) {
  for (let holder = object; holder !== null && !$isKind(holder, "PROXY"); holder = $getPrototype(holder)) {
    if (!$hasOwn(holder, "constructor") || $isAccessor(holder, "constructor")) continue;
    const constructor = $ownValue(holder, "constructor");
    if (typeof constructor !== "function" || constructor.name === "") continue;
    if (constructor[Symbol.hasInstance] === $intrinsic("Function.prototype[Symbol.hasInstance]")) return;
    try {
      if (object instanceof constructor) return;
    } catch {}
  }
}

// Node walks a collection with its iterator, which a subclass may have replaced.
function askIterator(collection) {
  const method = collection[Symbol.iterator];
  if (typeof method !== "function") return;
  if (method === $intrinsic("Map.prototype.entries") || method === $intrinsic("Set.prototype.values")) return;
  let count = 0;
  for (const entry of collection) {
    if (++count > 100) break;
  }
}

function objectsInside(line, object, options) {
  const inside = [];
  addObjects(line, inside, object, $isKind(object, "TYPED_ARRAY") ? $native.propertyNames(object) : $enumerableNames(object), options);
  addObjects(line, inside, object, $ownSymbols(object), options);
  if ($isKind(object, "ERROR")) {
    addObject(inside, object, "cause");
    addObject(inside, object, "errors");
  } else if ($isKind(object, "MAP") || $isKind(object, "SET")) {
    tableForEach(object, (value, key) => {
      if ($isObject(key)) $append(inside, key);
      if ($isObject(value)) $append(inside, value);
    });
  } else if ($isKind(object, "PROMISE")) {
    const outcome = object.$fulfilled ? object.$result : object.$rejected ? object.$reason : undefined;
    if ($isObject(outcome)) $append(inside, outcome);
  }
  return inside;
}

function addObjects(line, inside, object, keys, options) {
  for (let i = 0; i < keys.length; i++) {
    const key = $ownValue(keys, i);
    if (!$isEnumerable(object, key) || ($isAccessor(object, key) && !options.getters)) continue;
    const value = options.getters && $isAccessor(object, key) ? valueOfGetter(line, object, key, options.getters) : $ownValue(object, key);
    if ($isObject(value) && !$native.isLeftOut(object, key, options)) $append(inside, value);
  }
}

function addObject(inside, object, name) {
  if (!$hasOwn(object, name) || $isAccessor(object, name)) return;
  const value = $ownValue(object, name);
  if ($isObject(value)) $append(inside, value);
}

// Converts each object that a directive takes, since that may call the object's methods.
function formatDirectives(format, values, options) {
  const converted = [format];
  for (let i = 1; i < values.length; i++) {
    let value = $ownValue(values, i);
    if ($isObject(value) || (typeof value === "bigint" && takes(format, i, "j"))) {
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
  return showAll(converted, options);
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
