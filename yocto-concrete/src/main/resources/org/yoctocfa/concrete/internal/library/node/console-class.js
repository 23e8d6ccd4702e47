// console.Console, which prints to streams of the program's choice.

Console = {
  $constructor(stdout, stderr) { // length 1
    const options = typeof stdout?.write === "function" ? { stdout, stderr } : stdout;
    if (typeof options?.stdout?.write !== "function") throw notAConsoleStream("stdout");
    if (options.stderr !== undefined && typeof options.stderr?.write !== "function") throw notAConsoleStream("stderr");
    const printer = $create("OBJECT", prototypeFor(new.target, Console.prototype));
    $defineValue(printer, "_stdout", options.stdout, true, false, true);
    $defineValue(printer, "_stderr", options.stderr ?? options.stdout, true, false, true);
    printer.$options = inspectOptions(options.inspectOptions);
    printer.$step = $native.fill(" ", +(options.groupIndentation ?? 2));
    printer.$indent = "";
    // Each method is bound, so that it can be handed on alone.
    printer.log = printer.log.bind(printer);
    printer.info = printer.info.bind(printer);
    printer.debug = printer.debug.bind(printer);
    printer.warn = printer.warn.bind(printer);
    printer.error = printer.error.bind(printer);
    printer.dir = printer.dir.bind(printer);
    printer.assert = printer.assert.bind(printer);
    printer.group = printer.group.bind(printer);
    printer.groupEnd = printer.groupEnd.bind(printer);
    return printer;
  },
  [Symbol.hasInstance](value) {
    return value === console || ($isObject(value) && inheritsFrom(value, Console.prototype));
  },
};

Console.prototype = {
  constructor: Console,
  log(...values) { // enumerable
    printLineTo(this, this._stdout, formatLine(values, this.$options));
  },
  info: Console.prototype.log, // enumerable
  debug: Console.prototype.log, // enumerable
  warn(...values) { // enumerable
    printLineTo(this, this._stderr, formatLine(values, this.$options));
  },
  error: Console.prototype.warn, // enumerable
  dir(value, options) { // enumerable
    printLineTo(this, this._stdout, inspectWith(value, inspectOptions(options)));
  },
  assert(condition, ...values) { // enumerable
    if (!condition) this.warn(labelled("Assertion failed", values));
  },
  group(...values) { // enumerable
    if (values.length > 0) $apply(this.log, this, values);
    this.$indent = this.$indent + this.$step;
  },
  groupEnd() { // enumerable
    const length = this.$indent.length - this.$step.length;
    this.$indent = $native.slice(this.$indent, 0, length > 0 ? length : 0);
  },
};

function notAConsoleStream(name) {
  return codedTypeError("ERR_CONSOLE_WRITABLE_STREAM", "Console expects a writable stream instance for " + name);
}

// A stream's error must not escape from a call that only logs.
function printLineTo(printer, stream, text) {
  const ignore = () => {};
  try {
    stream.once("error", ignore);
    stream.write(printer.$indent + $native.replaceEach(text, "\n", "\n" + printer.$indent) + "\n", ignore);
  } catch {
  } finally {
    stream.removeListener("error", ignore);
  }
}
