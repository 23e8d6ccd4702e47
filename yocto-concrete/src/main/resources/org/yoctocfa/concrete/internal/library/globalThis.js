// The global object. DeclarationFinder.java describes the format of the library's files.

globalThis = {
  __proto__: globalPrototype,
  Object, Function, Array, Number, parseFloat, parseInt,
  Infinity: Infinity, // constant
  NaN: NaN, // constant
  undefined: undefined, // constant
  Boolean, String, Symbol, Date, RegExp, Error, AggregateError, EvalError, RangeError,
  ReferenceError, SyntaxError, TypeError, URIError, globalThis, JSON, Math, Map, Set, WeakMap,
  WeakSet, decodeURI, decodeURIComponent, encodeURI, encodeURIComponent, escape, unescape,
  isFinite, isNaN, console, Iterator,
  global: globalThis, // enumerable

  // A name that no file declares is a stub from Node's list.
  eval, Promise, Intl, ArrayBuffer, Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array,
  Int32Array, Float32Array, Float64Array, Uint8ClampedArray, BigUint64Array, BigInt64Array,
  DataView, BigInt, Proxy, Reflect, FinalizationRegistry, WeakRef, SharedArrayBuffer, Atomics,
  WebAssembly, process, Buffer, URL, URLSearchParams, DOMException, AbortController, AbortSignal,
  Event, EventTarget, TextEncoder, TextDecoder, TransformStream, TransformStreamDefaultController,
  WritableStream, WritableStreamDefaultController, WritableStreamDefaultWriter, ReadableStream,
  ReadableStreamDefaultReader, ReadableStreamBYOBReader, ReadableStreamBYOBRequest,
  ReadableByteStreamController, ReadableStreamDefaultController, ByteLengthQueuingStrategy,
  CountQueuingStrategy, TextEncoderStream, TextDecoderStream, CompressionStream,
  DecompressionStream, BroadcastChannel, MessageChannel, MessagePort, MessageEvent, Blob, File,
  Performance, PerformanceEntry, PerformanceMark, PerformanceMeasure, PerformanceObserver,
  PerformanceObserverEntryList, PerformanceResourceTiming, FormData, Headers, Request, Response,
  Crypto, CryptoKey, SubtleCrypto, CustomEvent, WebSocket, Navigator,
  clearImmediate, setImmediate, clearInterval, clearTimeout, setInterval, setTimeout, // enumerable
  queueMicrotask, structuredClone, atob, btoa, performance, fetch, crypto, navigator, // enumerable
  [Symbol.toStringTag]: "global", // read-only
};

globalPrototype = {
};

// What the entry calls at its end, if anything. The first job sets it: see standard/jobs.js.
afterEntry = {
  $run: undefined,
  $inJob: false,
};

function parseFloat(text) {
  return $native.parseFloat($toString(text));
}

function parseInt(text, radix) {
  return $native.parseInt($toString(text), radix | 0);
}

function isFinite(value) {
  return $native.isFinite(+value);
}

function isNaN(value) {
  return $native.isNaN(+value);
}

function decodeURI(text) {
  return wellFormedUri($native.decodeUri($toString(text), "#$&+,/:;=?@"));
}

function decodeURIComponent(text) {
  return wellFormedUri($native.decodeUri($toString(text), ""));
}

function encodeURI(text) {
  return wellFormedUri($native.encodeUri($toString(text), "-_.!~*'()#$&+,/:;=?@"));
}

function encodeURIComponent(text) {
  return wellFormedUri($native.encodeUri($toString(text), "-_.!~*'()"));
}

function wellFormedUri(text) {
  if (text === undefined) throw $newError("URIError", "URI malformed");
  return text;
}

function escape(text) {
  return $native.escape($toString(text));
}

function unescape(text) {
  return $native.unescape($toString(text));
}
