// Duplex, Transform and PassThrough.

Duplex = {
  __proto__: Readable,
  $constructor(options) {
    const isNew = new.target !== undefined || !(this instanceof Duplex);
    const stream = makeDuplex(isNew ? undefined : this, prototypeFor(new.target, Duplex.prototype), options);
    return isNew ? stream : undefined;
  },
};

Duplex.prototype = {
  __proto__: Readable.prototype,
  constructor: Duplex,
  write: Writable.prototype.write, // enumerable
  cork: Writable.prototype.cork, // enumerable
  uncork: Writable.prototype.uncork, // enumerable
  setDefaultEncoding: Writable.prototype.setDefaultEncoding, // enumerable
  _write: Writable.prototype._write, // enumerable
  end: Writable.prototype.end, // enumerable
  destroy: Writable.prototype.destroy, // enumerable
  _writev: null, // enumerable
  get writable: get Writable.prototype.writable,
  set writable(value) {
    if (this._writableState) this._writableState.writable = !!value;
  },
  get writableFinished: get Writable.prototype.writableFinished,
  get writableObjectMode: get Writable.prototype.writableObjectMode,
  get writableBuffer: get Writable.prototype.writableBuffer,
  get writableEnded: get Writable.prototype.writableEnded,
  get writableNeedDrain: get Writable.prototype.writableNeedDrain,
  get writableHighWaterMark: get Writable.prototype.writableHighWaterMark,
  get writableCorked: get Writable.prototype.writableCorked,
  get writableLength: get Writable.prototype.writableLength,
  get destroyed() {
    return !!this._readableState?.destroyed && !!this._writableState?.destroyed;
  },
  set destroyed(value) {
    if (this._readableState && this._writableState) this._readableState.destroyed = this._writableState.destroyed = value;
  },
};

// Makes a duplex stream of an object, or else a new one with a prototype.
function makeDuplex(object, prototype, options) {
  const reading = newReadableState(options, true);
  const writing = newWritableState(options, true);
  const stream = object ?? {
    __proto__: prototype,
    _events: $create("OBJECT", null),
    _eventsCount: 0,
    _readableState: reading,
    _writableState: writing,
  };
  stream._readableState = reading;
  stream._writableState = writing;
  stream.allowHalfOpen = options?.allowHalfOpen !== false;
  if (options?.readable === false) {
    reading.readable = false;
    reading.ended = reading.endEmitted = true;
  }
  if (options?.writable === false) {
    writing.writable = false;
    writing.ending = writing.ended = writing.finished = true;
  }
  if (typeof options?.read === "function") stream._read = options.read;
  takeWriteMethods(stream, options);
  startStream(stream, writing, options);
  return stream;
}

Transform = {
  __proto__: Duplex,
  $constructor(options) {
    const isNew = new.target !== undefined || !(this instanceof Transform);
    const stream = makeTransform(isNew ? undefined : this, prototypeFor(new.target, Transform.prototype), options);
    return isNew ? stream : undefined;
  },
};

Transform.prototype = {
  __proto__: Duplex.prototype,
  constructor: Transform,
  _final(callback) { // enumerable
    flushTransform(this, callback);
  },
  _transform() { // enumerable, length 3
    throw notImplemented("_transform");
  },
  _write(chunk, encoding, callback) { // enumerable
    const state = this._writableState.$transform;
    state.callback = callback;
    state.lengthBefore = this._readableState.length;
    this._transform(chunk, encoding, state.onTransformed);
  },
  _read() { // enumerable
    const state = this._writableState.$transform;
    if (!state.held) return;
    state.held = false;
    const callback = state.callback;
    callback();
  },
};

function makeTransform(object, prototype, options) {
  const stream = makeDuplex(object, prototype, options);
  stream._readableState.sync = false;
  const state = {
    // That of the write under way, which is held back while the readable side is full.
    callback: Function.prototype,
    held: false,
    lengthBefore: 0,
    finalCallback: null,
    onTransformed: (error, chunk) => afterTransform(stream, state, error, chunk),
    onFlushed: (error, chunk) => afterFlush(stream, state.finalCallback, error, chunk),
  };
  stream._writableState.$transform = state;
  if (typeof options?.transform === "function") stream._transform = options.transform;
  if (typeof options?.flush === "function") stream._flush = options.flush;
  stream.on("prefinish", flushUnlessFinalDid);
  return stream;
}

function flushUnlessFinalDid() {
  if (this._final !== $intrinsic("Transform.prototype._final")) flushTransform(this, null);
}

function afterTransform(stream, state, error, chunk) { // per object
  const callback = state.callback;
  if (error) return callback(error);
  if (chunk != null) stream.push(chunk);
  const reading = stream._readableState;
  if (reading.ended) {
    enqueueTick(() => callback());
  } else if (stream._writableState.ended || state.lengthBefore === reading.length || reading.length < reading.highWaterMark) {
    callback();
  } else {
    state.held = true;
  }
}

function flushTransform(stream, callback) { // per object
  if (typeof stream._flush !== "function" || stream.destroyed) return afterFlush(stream, callback, null, null);
  const state = stream._writableState.$transform;
  state.finalCallback = callback;
  stream._flush(state.onFlushed);
}

function afterFlush(stream, callback, error, chunk) { // per object
  if (error) {
    if (callback) callback(error);
    else stream.destroy(error);
    return;
  }
  if (chunk != null) stream.push(chunk);
  stream.push(null);
  if (callback) callback();
}

PassThrough = {
  __proto__: Transform,
  $constructor(options) {
    const isNew = new.target !== undefined || !(this instanceof PassThrough);
    const stream = makeTransform(isNew ? undefined : this, prototypeFor(new.target, PassThrough.prototype), options);
    return isNew ? stream : undefined;
  },
};

PassThrough.prototype = {
  __proto__: Transform.prototype,
  constructor: PassThrough,
  _transform(chunk, encoding, callback) { // enumerable
    callback(null, chunk);
  },
};
