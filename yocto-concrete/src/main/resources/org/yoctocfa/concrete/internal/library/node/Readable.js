// Readable. How it is filled and emptied is in stream-reading.js, and `pipe` in stream-pipe.js.

Readable = {
  __proto__: Stream,
  $constructor(options) {
    const state = newReadableState(options, this instanceof Duplex);
    const isNew = new.target !== undefined || !(this instanceof Readable);
    const stream = isNew ? newReadable(prototypeFor(new.target, Readable.prototype), state) : this;
    stream._readableState = state;
    if (typeof options?.read === "function") stream._read = options.read;
    startStream(stream, state, options);
    return isNew ? stream : undefined;
  },
  from(iterable, options) { // enumerable
    return readableFrom(iterable, options);
  },
  fromWeb(stream, options) { // enumerable
    if (!(stream instanceof ReadableStream)) throw invalidArgType("readableStream", "an instance of ReadableStream", stream);
    return readableFrom(stream, { objectMode: false, ...options });
  },
  toWeb(stream) { // enumerable, length 2
    if (!isNodeStream(stream)) throw invalidArgType("streamReadable", "an instance of stream.Readable", stream);
    return ReadableStream.from(stream);
  },
};

Readable.prototype = {
  __proto__: Stream.prototype,
  constructor: Readable,
  destroy(error, callback) { // enumerable
    destroyStream(this, error, callback);
    return this;
  },
  _undestroy: undestroyStream, // enumerable
  _destroy(error, callback) { // enumerable
    callback(error);
  },
  push(chunk, encoding) { // enumerable
    return takeChunk(this, chunk, encoding, false);
  },
  unshift(chunk, encoding) { // enumerable
    return takeChunk(this, chunk, encoding, true);
  },
  isPaused() { // enumerable
    return this._readableState.paused === true || this._readableState.flowing === false;
  },
  setEncoding(encoding) { // enumerable
    const state = this._readableState;
    const decoder = new StringDecoder(encoding);
    state.decoder = decoder;
    state.encoding = decoder.encoding;
    let text = "";
    while (state.buffer.length > 0) text += decoder.write(removeElement(state.buffer, 0));
    if (text !== "") $append(state.buffer, text);
    state.length = text.length;
    return this;
  },
  read(size) { // enumerable
    return readFromStream(this, size);
  },
  _read() { // enumerable, length 1
    throw notImplemented("_read");
  },
  pipe(destination, options) { // enumerable
    pipeStream(this, destination, options);
    return destination;
  },
  unpipe(destination) { // enumerable
    unpipeStream(this, destination);
    return this;
  },
  on(type, listener) { // enumerable, forwards
    $call(EventEmitter.prototype.on, this, type, listener);
    const state = this._readableState;
    if (type === "data") {
      state.readableListening = this.listenerCount("readable") > 0;
      if (state.flowing !== false) this.resume();
    } else if (type === "readable" && !state.endEmitted && !state.readableListening) {
      state.readableListening = state.needReadable = true;
      state.flowing = state.emittedReadable = false;
      if (state.length > 0) announceReadable(this);
      else if (!state.reading) enqueueTick(() => this.read(0));
    }
    return this;
  },
  addListener: Readable.prototype.on, // enumerable
  removeListener(type, listener) { // enumerable, forwards
    $call(EventEmitter.prototype.removeListener, this, type, listener);
    if (type === "readable") enqueueTick(() => reviewListeners(this));
    return this;
  },
  off: Readable.prototype.removeListener, // enumerable
  removeAllListeners(...types) { // enumerable, length 1
    $apply(EventEmitter.prototype.removeAllListeners, this, types);
    if (types[0] === "readable" || types[0] === undefined) enqueueTick(() => reviewListeners(this));
    return this;
  },
  resume() { // enumerable
    const state = this._readableState;
    if (!state.flowing) {
      state.flowing = !state.readableListening;
      resumeSoon(this);
    }
    state.paused = false;
    return this;
  },
  pause() { // enumerable
    const state = this._readableState;
    if (state.flowing !== false) {
      state.flowing = false;
      this.emit("pause");
    }
    state.paused = true;
    return this;
  },
  wrap(old) { // enumerable
    let paused = false;
    old.on("data", (chunk) => {
      if (this.push(chunk) || !old.pause) return;
      paused = true;
      old.pause();
    });
    old.on("end", () => this.push(null));
    old.on("error", (error) => this.destroy(error));
    old.on("close", () => this.destroy());
    old.on("destroy", () => this.destroy());
    this._read = () => {
      if (!paused || !old.resume) return;
      paused = false;
      old.resume();
    };
    for (const name of Object.keys(old)) {
      if (this[name] === undefined && typeof old[name] === "function") this[name] = old[name].bind(old);
    }
    return this;
  },
  iterator(options) { // enumerable
    if (options !== undefined) checkObject(options, "options");
    return iterateStream(this, options?.destroyOnReturn !== false);
  },
  map(action, options) {
    return mappedStream(this, action, options);
  },
  filter(action, options) {
    return filteredStream(this, action, options);
  },
  flatMap(action, options) {
    return flattenedStream(this, action, options);
  },
  drop(count, options) {
    return slicedStream(this, checkedCount(count), Infinity, options);
  },
  take(count, options) {
    return slicedStream(this, 0, checkedCount(count), options);
  },
  forEach(action, options) {
    return visitStream(this, action, options);
  },
  find(action, options) {
    return searchStream(this, action, options, true, (chunk) => chunk, undefined);
  },
  some(action, options) {
    return searchStream(this, action, options, true, () => true, false);
  },
  every(action, options) {
    return searchStream(this, action, options, false, () => false, true);
  },
  reduce(action, ...rest) {
    return reduceStream(this, action, rest);
  },
  toArray(options) {
    return collectStream(this, options);
  },
  get readable() {
    const state = this._readableState;
    return !!state && state.readable !== false && !state.destroyed && !state.errorEmitted && !state.endEmitted;
  },
  set readable(value) {
    if (this._readableState) this._readableState.readable = !!value;
  },
  get readableDidRead() {
    return this._readableState.dataEmitted;
  },
  get readableAborted() {
    const state = this._readableState;
    return state.readable !== false && (state.destroyed || !!state.errored) && !state.endEmitted;
  },
  get readableHighWaterMark() {
    return this._readableState.highWaterMark;
  },
  get readableBuffer() {
    return this._readableState?.buffer;
  },
  get readableLength() {
    return this._readableState.length;
  },
  get readableObjectMode() {
    return this._readableState?.objectMode ?? false;
  },
  get readableEncoding() {
    return this._readableState?.encoding ?? null;
  },
  get readableEnded() {
    return this._readableState?.endEmitted ?? false;
  },
  get errored() {
    return this._readableState?.errored ?? null;
  },
  get closed() {
    return this._readableState?.closed ?? false;
  },
  get readableFlowing() {
    return this._readableState.flowing;
  },
  set readableFlowing(value) {
    if (this._readableState) this._readableState.flowing = value;
  },
  get destroyed() {
    return this._readableState?.destroyed ?? false;
  },
  set destroyed(value) {
    if (this._readableState) this._readableState.destroyed = value;
  },
  [nodeSymbols.rejection](error) {
    this.destroy(error);
  },
  [Symbol.asyncDispose]() {
    return disposeOfStream(this, this.readableEnded);
  },
  [Symbol.asyncIterator]() {
    return iterateStream(this, true);
  },
};

ReadableStatePrototype = {
  get pipesCount() {
    return this.pipes.length;
  },
};

// In a literal, an analysis knows that the fields are never missing.
function newReadable(prototype, state) {
  return { __proto__: prototype, _events: $create("OBJECT", null), _eventsCount: 0, _readableState: state };
}

function newReadableState(options, isDuplex) {
  const objectMode = !!(options?.objectMode || (isDuplex && options?.readableObjectMode));
  const decoder = options?.encoding ? new StringDecoder(options.encoding) : null;
  const state = {
    __proto__: ReadableStatePrototype,
    objectMode,
    highWaterMark: highWaterMarkOf(options, isDuplex ? options?.readableHighWaterMark : undefined, objectMode),
    buffer: [],
    length: 0,
    pipes: [],
    // The destinations that are full.
    awaitDrainWriters: [],
    readable: undefined,
    flowing: null,
    paused: null,
    ended: false,
    endEmitted: false,
    // Whether `_read` has been called, and has not pushed since; and whether it has not returned.
    reading: false,
    sync: true,
    needReadable: false,
    emittedReadable: false,
    readableListening: false,
    resumeScheduled: false,
    readingMore: false,
    dataEmitted: false,
    defaultEncoding: defaultEncodingOf(options),
    decoder,
    encoding: decoder === null ? null : options.encoding,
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
  };
  return state;
}
