// node:stream, and the Stream from which all others inherit.

node:stream = Stream = {
  __proto__: EventEmitter,
  $constructor(options) {
    const stream = new.target === undefined ? this : newEmitter(prototypeFor(new.target, Stream.prototype));
    $call(EventEmitter.init, stream, options);
    return new.target === undefined ? undefined : stream;
  },
  isDestroyed(stream) { // enumerable
    return isNodeStream(stream) ? isDestroyedStream(stream) : null;
  },
  isDisturbed(stream) { // enumerable
    return !!(stream && (stream.readableDidRead || stream.readableAborted));
  },
  isErrored(stream) { // enumerable
    return !!(stream && (stream._readableState?.errorEmitted || stream._writableState?.errorEmitted));
  },
  isReadable(stream) { // enumerable
    return typeof stream?.readable === "boolean" ? isStillReadable(stream) : null;
  },
  isWritable(stream) { // enumerable
    return typeof stream?.writable === "boolean" ? isStillWritable(stream) : null;
  },
  Readable, Writable, Duplex, Transform, PassThrough, pipeline, // enumerable
  addAbortSignal(signal, stream) { // enumerable
    if (!$isObject(signal) || !("aborted" in signal)) throw invalidArgType("signal", "an instance of AbortSignal", signal);
    if (!isNodeStream(stream)) throw notAStream(stream);
    destroyOnAbort(signal, stream);
    return stream;
  },
  finished: streamFinished, // enumerable
  destroy: destroyAnyStream, // enumerable
  setDefaultHighWaterMark(objectMode, value) { // enumerable
    if (typeof value !== "number") throw invalidArgType("value", "of type number", value);
    if (!$native.isFinite(value) || value < 0 || value % 1 !== 0) throw outOfRange("value", "an integer", value);
    if (objectMode) streamDefaults.$objects = value;
    else streamDefaults.$bytes = value;
  },
  getDefaultHighWaterMark(objectMode) { // enumerable
    return objectMode ? streamDefaults.$objects : streamDefaults.$bytes;
  },
  promises: node:stream/promises, // enumerable
  Stream: Stream, // enumerable
};

Stream.prototype = {
  __proto__: EventEmitter.prototype,
  constructor: Stream,
  pipe(destination, options) { // enumerable
    const source = this;
    let over = false;
    const onData = (chunk) => {
      if (destination.writable && destination.write(chunk) === false && source.pause) source.pause();
    };
    const onDrain = () => {
      if (source.readable && source.resume) source.resume();
    };
    const onEnd = () => {
      if (over) return;
      over = true;
      destination.end();
    };
    const onClose = () => {
      if (over) return;
      over = true;
      if (typeof destination.destroy === "function") destination.destroy();
    };
    const onError = function (error) {
      stop();
      if (countListeners(this, "error") === 0) this.emit("error", error);
    };
    const stop = () => {
      source.removeListener("data", onData);
      destination.removeListener("drain", onDrain);
      source.removeListener("end", onEnd);
      source.removeListener("close", onClose);
      source.removeListener("error", onError);
      destination.removeListener("error", onError);
      source.removeListener("end", stop);
      source.removeListener("close", stop);
      destination.removeListener("close", stop);
    };
    source.on("data", onData);
    destination.on("drain", onDrain);
    if (!destination._isStdio && options?.end !== false) {
      source.on("end", onEnd);
      source.on("close", onClose);
    }
    listenFirst(source, "error", onError);
    listenFirst(destination, "error", onError);
    source.on("end", stop);
    source.on("close", stop);
    destination.on("close", stop);
    destination.emit("pipe", source);
    return destination;
  },
};

node:stream/promises = {
  finished: promiseOfFinished, // enumerable
  pipeline: promiseOfPipeline, // enumerable
};

streamDefaults = {
  $objects: 16,
  $bytes: 65536,
};

function listenFirst(emitter, type, listener) { // forwards
  if (typeof emitter.prependListener === "function") emitter.prependListener(type, listener);
  else emitter.on(type, listener);
}

// `ofSide` is a duplex stream's option for the one side.
function highWaterMarkOf(options, ofSide, objectMode) {
  const mark = options?.highWaterMark ?? ofSide;
  if (mark == null) return objectMode ? streamDefaults.$objects : streamDefaults.$bytes;
  if (typeof mark !== "number" || !(mark >= 0) || mark % 1 !== 0) throw invalidArgValue("options.highWaterMark", mark);
  return mark;
}

function defaultEncodingOf(options) {
  const encoding = options?.defaultEncoding ?? "utf8";
  if (encoding !== "utf8" && !Buffer.isEncoding(encoding)) throw unknownStreamEncoding(encoding);
  return encoding;
}

function unknownStreamEncoding(encoding) {
  return codedTypeError("ERR_UNKNOWN_ENCODING", "Unknown encoding: " + $native.showKey(encoding));
}

// A chunk of bytes as a Buffer, or undefined if it is no such chunk.
function chunkAsBuffer(chunk) {
  if ($isKind(chunk, "TYPED_ARRAY") && inheritsFrom(chunk, Buffer.prototype)) return chunk;
  const isView = $isKind(chunk, "TYPED_ARRAY") || $isKind(chunk, "DATA_VIEW");
  return isView ? Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength) : undefined;
}

function notAChunk(chunk) {
  return invalidArgType("chunk", "of type string or an instance of Buffer, TypedArray, or DataView", chunk);
}

function notAStream(value) {
  return invalidArgType("stream", "an instance of ReadableStream, WritableStream, or Stream", value);
}

function notImplemented(method) {
  return codedError("ERR_METHOD_NOT_IMPLEMENTED", "The " + method + "() method is not implemented");
}

function calledTwice() {
  return codedError("ERR_MULTIPLE_CALLBACK", "Callback called multiple times");
}

function alreadyDestroyed(method) {
  return codedError("ERR_STREAM_DESTROYED", "Cannot call " + method + " after a stream was destroyed");
}

function prematureClose() {
  return codedError("ERR_STREAM_PREMATURE_CLOSE", "Premature close");
}
