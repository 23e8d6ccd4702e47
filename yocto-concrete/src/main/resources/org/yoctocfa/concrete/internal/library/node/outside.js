// What the models of files, sockets and child processes share. They are for the analysis alone:
// each operation first calls `touchWorld`, which stops a run.

function maybe() { // shared
  return $native.anyBoolean();
}

// Runs the job in later turns of the event loop, any number of times.
function whenever(job) {
  while (maybe()) enqueueTask(job);
}

// All data from outside enters by the next seven functions.

function fileText() {
  return $native.anyString();
}

function fileBytes() {
  return anyBuffer();
}

function networkText() {
  return $native.anyString();
}

function networkBytes() {
  return anyBuffer();
}

function childText() {
  return $native.anyString();
}

function childBytes() {
  return anyBuffer();
}

// Overwrites a buffer of the program's with bytes from outside, and gives their number.
function receiveInto(buffer, bytes) {
  if ($isObject(buffer)) {
    while (maybe()) buffer[anyCount()] = bytes[anyCount()];
  }
  return anyCount();
}

// What a model computes from data, such as a digest or a line, leaves by the next two. They hand
// the data to a native, so that its labels pass on.

function textFrom(data) {
  return $native.anyString(data);
}

function bytesFrom(data) {
  const bytes = anyBuffer();
  $native.encodeInto(bytes, textFrom(data), "utf8", 0, 0);
  return bytes;
}

function anyCount() {
  return $native.anyNumber() >>> 0;
}

// An encoding other than "buffer" asks for text.
function isTextEncoding(encoding) {
  return typeof encoding === "string" && encoding !== "buffer" && encoding !== "";
}

// Node copies an object of options, which runs its getters. A string stands for the encoding.
function optionsOf(options) {
  if (typeof options === "string") return { encoding: options };
  if (typeof options !== "object" || options === null) return {};
  for (const name in options) options[name];
  return options;
}

// The first function among the arguments, since those before a callback are optional.
function callbackAmong(first, second, third, fourth, fifth) {
  if (typeof first === "function") return first;
  if (typeof second === "function") return second;
  if (typeof third === "function") return third;
  if (typeof fourth === "function") return fourth;
  return typeof fifth === "function" ? fifth : undefined;
}

function anyErrorOf(prototype) {
  const error = $create("ERROR", prototype);
  captureStack(error, undefined);
  $defineValue(error, "message", $native.anyString(), true, false, true);
  if (maybe()) $defineValue(error, "code", $native.anyString(), true, true, true);
  return error;
}

// The models do not check arguments one by one. Any operation may refuse them.
function argumentError() { // shared
  return anyErrorOf(maybe() ? TypeError.prototype : maybe() ? RangeError.prototype : Error.prototype);
}

// A failed system call, a broken protocol, an abort, or a refusal that comes late.
function outsideError() { // shared
  const error = argumentError();
  if (maybe()) $defineValue(error, "name", $native.anyString(), true, true, true);
  if (maybe()) $defineValue(error, "errno", $native.anyNumber(), true, true, true);
  if (maybe()) $defineValue(error, "syscall", $native.anyString(), true, true, true);
  if (maybe()) $defineValue(error, "path", $native.anyString(), true, true, true);
  if (maybe()) $defineValue(error, "dest", $native.anyString(), true, true, true);
  if (maybe()) $defineValue(error, "address", $native.anyString(), true, true, true);
  if (maybe()) $defineValue(error, "hostname", $native.anyString(), true, true, true);
  if (maybe()) $defineValue(error, "port", $native.anyNumber(), true, true, true);
  if (maybe()) $defineValue(error, "reason", $native.anyString(), true, true, true);
  return error;
}

// An operation whose outcome comes later.
function startOperation(name) { // shared
  touchWorld(name);
  if (maybe()) throw argumentError();
}

// An operation that blocks.
function blockingOperation(name) { // shared
  touchWorld(name);
  if (maybe()) throw outsideError();
}

// Later, the callback gets an error, or null and the values.
function callBackLater(callback, value, other) {
  if (typeof callback !== "function") throw argumentError();
  enqueueTask(() => {
    if (maybe()) callback(outsideError());
    else if (other !== undefined) callback(null, value, other);
    else if (value !== undefined) callback(null, value);
    else callback(null);
  });
}

// A promise that later rejects with an error, or resolves with the value.
function settleLater(value) {
  const promise = newPromise();
  enqueueTask(() => {
    if (maybe()) rejectPromise(promise, outsideError());
    else resolvePromise(promise, value);
  });
  return promise;
}

// Calls `onAbort` with an AbortError when the signal, if there is one, is or gets aborted.
function whenAborted(signal, onAbort) {
  if (!$isObject(signal)) return;
  const listener = () => onAbort(abortError(signal.reason));
  if (signal.aborted) enqueueTick(listener);
  else signal.addEventListener("abort", listener, { once: true });
}

// An asynchronous iterator that gives the value any number of times, and may fail.
function outsideIterator(value) {
  const iterator = $create("OBJECT", OutsideIteratorPrototype);
  iterator.$value = value;
  return iterator;
}

OutsideIteratorPrototype = {
  __proto__: AsyncIteratorPrototype,
  next(value) {
    return settleLater(maybe() ? { value: this.$value, done: false } : { value: undefined, done: true });
  },
  return(value) {
    return settleLater({ value, done: true });
  },
  throw(error) {
    const promise = newPromise();
    rejectPromise(promise, error);
    return promise;
  },
};

// Takes every chunk of data that is iterable, as a stream is. The promise says how that ended.
function drainChunks(data) {
  const isIterable = $isObject(data) && (data[Symbol.asyncIterator] ?? data[Symbol.iterator]) !== undefined;
  if (!isIterable) return settleLater(undefined);
  const drain = async () => {
    for await (const chunk of data) await settleLater(undefined);
    await settleLater(undefined);
  };
  return drain();
}

// A constructor of the old kind sets up a receiver that inherits from it, or else a new object.
function emitterFor(Own, receiver, newTarget) {
  if (newTarget === undefined && receiver instanceof Own) {
    $call(EventEmitter, receiver);
    return receiver;
  }
  return { __proto__: (newTarget ?? Own).prototype, _events: $create("OBJECT", null), _eventsCount: 0 };
}

// The same for one that extends a kind of stream.
function streamFor(Own, receiver, newTarget, Parent, options) {
  if (newTarget !== undefined || !(receiver instanceof Own)) return $construct(Parent, newTarget ?? Own, [options]);
  $call(Parent, receiver, options);
  return receiver;
}

// Plain data, as any JSON text gives it.
function dataFrom(text) {
  try {
    return $call($intrinsic("JSON.parse"), undefined, text);
  } catch {
    return null;
  }
}

// A method such as `unref`, whose effect no program can see.
function returnReceiver() {
  return this;
}
