// Writable. How chunks reach `_write`, and how the stream finishes, is in stream-writing.js.

Writable = {
  __proto__: Stream,
  $constructor(options) {
    const state = newWritableState(options, this instanceof Duplex);
    const isNew = new.target !== undefined || !(this instanceof Writable);
    const stream = isNew ? newWritable(prototypeFor(new.target, Writable.prototype), state) : this;
    stream._writableState = state;
    takeWriteMethods(stream, options);
    startStream(stream, state, options);
    return isNew ? stream : undefined;
  },
  [Symbol.hasInstance](value) { // constant
    if (!$isObject(value)) return false;
    return inheritsFrom(value, this.prototype) || (this === Writable && isWritableState(value._writableState));
  },
};

Writable.prototype = {
  __proto__: Stream.prototype,
  constructor: Writable,
  pipe() { // enumerable
    failStream(this, codedError("ERR_STREAM_CANNOT_PIPE", "Cannot pipe, not readable"), false);
  },
  write(chunk, encoding, callback) { // enumerable
    if (typeof encoding === "function") return writeToStream(this, chunk, undefined, encoding) === true;
    return writeToStream(this, chunk, encoding, typeof callback === "function" ? callback : null) === true;
  },
  cork() { // enumerable
    this._writableState.corked++;
  },
  uncork() { // enumerable
    const state = this._writableState;
    if (state.corked > 0) state.corked--;
    if (!state.writing) writeBuffered(this);
  },
  setDefaultEncoding(encoding) { // enumerable
    if (!Buffer.isEncoding(encoding)) throw unknownStreamEncoding(encoding);
    this._writableState.defaultEncoding = $native.toLowerCase(encoding, "");
    return this;
  },
  _write(chunk, encoding, callback) { // enumerable
    if (!this._writev) throw notImplemented("_write");
    this._writev([{ chunk, encoding }], callback);
  },
  _writev: null, // enumerable
  end(chunk, encoding, callback) { // enumerable
    if (typeof chunk === "function") endStream(this, null, undefined, chunk);
    else if (typeof encoding === "function") endStream(this, chunk, undefined, encoding);
    else endStream(this, chunk, encoding, callback);
    return this;
  },
  destroy(error, callback) { // enumerable
    abandonWrites(this);
    destroyStream(this, error, callback);
    return this;
  },
  _undestroy: undestroyStream, // enumerable
  _destroy(error, callback) { // enumerable
    callback(error);
  },
  get writable() {
    const state = this._writableState;
    return !!state && state.writable !== false && !state.destroyed && !state.errored && !state.ending && !state.ended;
  },
  set writable(value) {
    if (this._writableState) this._writableState.writable = !!value;
  },
  get writableFinished() {
    return this._writableState?.finished ?? false;
  },
  get writableObjectMode() {
    return this._writableState?.objectMode ?? false;
  },
  get writableBuffer() {
    return this._writableState?.getBuffer();
  },
  get writableEnded() {
    return this._writableState?.ending ?? false;
  },
  get writableNeedDrain() {
    const state = this._writableState;
    return !!state && !state.destroyed && !state.ending && state.needDrain;
  },
  get writableHighWaterMark() {
    return this._writableState?.highWaterMark;
  },
  get writableCorked() {
    return this._writableState?.corked ?? 0;
  },
  get writableLength() {
    return this._writableState?.length;
  },
  get writableAborted() {
    const state = this._writableState;
    return state.writable !== false && (state.destroyed || !!state.errored) && !state.finished;
  },
  get errored() {
    return this._writableState?.errored ?? null;
  },
  get closed() {
    return this._writableState?.closed ?? false;
  },
  get destroyed() {
    return this._writableState?.destroyed ?? false;
  },
  set destroyed(value) {
    if (this._writableState) this._writableState.destroyed = value;
  },
  [nodeSymbols.rejection](error) {
    this.destroy(error);
  },
  [Symbol.asyncDispose]() {
    return disposeOfStream(this, this.writableFinished);
  },
};

WritableStatePrototype = {
  getBuffer() { // enumerable
    return appendRange([], this.buffered, 0, this.buffered.length);
  },
  get bufferedRequestCount() {
    return this.buffered.length;
  },
};

// In a literal, an analysis knows that the fields are never missing.
function newWritable(prototype, state) {
  return { __proto__: prototype, _events: $create("OBJECT", null), _eventsCount: 0, _writableState: state };
}

function isWritableState(value) {
  return $isObject(value) && $getPrototype(value) === WritableStatePrototype;
}

function takeWriteMethods(stream, options) {
  if (!options) return;
  if (typeof options.write === "function") stream._write = options.write;
  if (typeof options.writev === "function") stream._writev = options.writev;
  if (typeof options.final === "function") stream._final = options.final;
}

function newWritableState(options, isDuplex) {
  const objectMode = !!(options?.objectMode || (isDuplex && options?.writableObjectMode));
  const state = {
    __proto__: WritableStatePrototype,
    objectMode,
    highWaterMark: highWaterMarkOf(options, isDuplex ? options?.writableHighWaterMark : undefined, objectMode),
    decodeStrings: options?.decodeStrings !== false,
    defaultEncoding: defaultEncodingOf(options),
    buffered: [],
    length: 0,
    corked: 0,
    needDrain: false,
    writable: undefined,
    // Whether `_write` has been called, and has not called back; and whether it has not returned.
    writing: false,
    sync: true,
    writelen: 0,
    // The callbacks of the write under way.
    writeCallbacks: [],
    // How many writes in a row, with this one callback, wait for the next tick.
    repeats: 0,
    lastCallback: null,
    bufferProcessing: false,
    pendingcb: 0,
    ending: false,
    ended: false,
    finalCalled: false,
    finalAnswered: false,
    prefinished: false,
    finished: false,
    onFinished: [],
    constructed: true,
    emitClose: options?.emitClose !== false,
    autoDestroy: options?.autoDestroy !== false,
    destroyed: false,
    destroyCallback: null,
    errored: null,
    errorEmitted: false,
    closed: false,
    closeEmitted: false,
    onDestroyed: (error) => afterDestroy(state.$stream, state, error),
    onwrite: (error) => afterWriteMethod(state.$stream, state, error),
    onFinal: (error) => afterFinal(state.$stream, state, error),
  };
  return state;
}
