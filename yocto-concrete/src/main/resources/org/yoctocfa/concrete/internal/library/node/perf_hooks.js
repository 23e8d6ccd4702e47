// `performance`, with its marks and measures, and node:perf_hooks.

node:perf_hooks = {
  Performance, PerformanceEntry, PerformanceMark, PerformanceMeasure, performance, // enumerable
};

performance = {
  __proto__: Performance.prototype,
  $listeners: performanceListeners,
  $maxListeners: 10,
  $origin: undefined,
};

performanceListeners = {
  __proto__: null,
};

performanceEntries = {
  __proto__: Array.prototype,
  $kind: "ARRAY",
  length: 0, // permanent
};

Performance = {
  __proto__: EventTarget,
  $constructor() {
    throw illegalConstructor();
  },
};

Performance.prototype = {
  __proto__: EventTarget.prototype,
  constructor: Performance,
  now() { // enumerable
    return $native.uptime();
  },
  get timeOrigin() { // enumerable
    return (performance.$origin ??= $native.now() - $native.floor($native.uptime()));
  },
  mark(name, options) { // enumerable, length 1
    const mark = new PerformanceMark(name, options);
    $append(performanceEntries, mark);
    return mark;
  },
  measure(name, from, to) { // enumerable, length 1
    const options = $isObject(from) ? from : { start: from, end: to, duration: undefined, detail: undefined };
    const { start, end, duration } = options;
    const spans = start !== undefined && duration !== undefined;
    const last = end !== undefined ? timeOfMark(end) : spans ? timeOfMark(start) + duration : $native.uptime();
    const first = start !== undefined ? timeOfMark(start) : duration !== undefined ? last - duration : 0;
    const measure = newPerformanceEntry(PerformanceMeasure.prototype, checkString(name, "name"), "measure", first, options);
    measure.$duration = last - first;
    $append(performanceEntries, measure);
    return measure;
  },
  getEntries() { // enumerable
    return findEntries(undefined, undefined);
  },
  getEntriesByName(name, type) { // enumerable, length 1
    return findEntries($toString(name), type);
  },
  getEntriesByType(type) { // enumerable
    return findEntries(undefined, $toString(type));
  },
  clearMarks(name) { // enumerable, length 0
    clearEntries(name, "mark");
  },
  clearMeasures(name) { // enumerable, length 0
    clearEntries(name, "measure");
  },
  [Symbol.toStringTag]: "Performance", // read-only
};

function isEntryOf(entry, name, type) {
  return (name === undefined || entry.$name === name) && (type === undefined || entry.$entryType === type);
}

function findEntries(name, type) {
  const found = [];
  for (let i = 0; i < performanceEntries.length; i++) {
    if (isEntryOf($ownValue(performanceEntries, i), name, type)) $append(found, $ownValue(performanceEntries, i));
  }
  return sorted(found, (one, other) => one.$startTime - other.$startTime);
}

function clearEntries(name, type) {
  for (let i = performanceEntries.length - 1; i >= 0; i--) {
    if (isEntryOf($ownValue(performanceEntries, i), name, type)) $splice(performanceEntries, i, 1, []);
  }
}

function timeOfMark(mark) {
  if (typeof mark === "number") return mark;
  const name = $toString(mark);
  for (let i = performanceEntries.length - 1; i >= 0; i--) {
    if (isEntryOf($ownValue(performanceEntries, i), name, "mark")) return $ownValue(performanceEntries, i).$startTime;
  }
  throw new DOMException('The "' + name + '" performance mark has not been set', "SyntaxError");
}

function newPerformanceEntry(prototype, name, type, startTime, options) {
  const entry = $create("OBJECT", prototype);
  entry.$name = name;
  entry.$entryType = type;
  entry.$startTime = startTime;
  entry.$duration = 0;
  entry.$detail = options?.detail == null ? null : structuredClone(options.detail);
  return entry;
}

PerformanceEntry = {
  $constructor() {
    throw illegalConstructor();
  },
};

PerformanceEntry.prototype = {
  constructor: PerformanceEntry,
  get name() { // enumerable
    return this.$name;
  },
  get entryType() { // enumerable
    return this.$entryType;
  },
  get startTime() { // enumerable
    return this.$startTime;
  },
  get duration() { // enumerable
    return this.$duration;
  },
  toJSON() { // enumerable
    return { name: this.$name, entryType: this.$entryType, startTime: this.$startTime, duration: this.$duration, detail: this.$detail };
  },
  [nodeSymbols.inspect](depth, options) {
    return showFields(this, this.toJSON(), depth, options);
  },
};

PerformanceMark = {
  __proto__: PerformanceEntry,
  $constructor(name, options) { // length 1
    if (new.target === undefined) throw classNeedsNew("PerformanceMark");
    const time = options?.startTime ?? $native.uptime();
    if (typeof time !== "number") throw invalidArgType("startTime", "of type number", time);
    return newPerformanceEntry(prototypeFor(new.target, PerformanceMark.prototype), $toString(name), "mark", time, options);
  },
};

PerformanceMark.prototype = {
  __proto__: PerformanceEntry.prototype,
  constructor: PerformanceMark,
  get detail() { // enumerable
    return this.$detail;
  },
};

PerformanceMeasure = {
  __proto__: PerformanceEntry,
  $constructor() {
    throw illegalConstructor();
  },
};

PerformanceMeasure.prototype = {
  __proto__: PerformanceEntry.prototype,
  constructor: PerformanceMeasure,
  get detail() { // enumerable
    return this.$detail;
  },
};
