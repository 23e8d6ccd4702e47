// The web's ReadableStream, with its default reader and controller. All three share one record of
// state. Streams of bytes, and the writable and transforming streams, have no model.

ReadableStream = {
  $constructor(source, strategy) { // length 0
    if (new.target === undefined) throw classNeedsNew("ReadableStream");
    if (source === null) throw invalidArgValue("source", source, "must be an object");
    if (source?.type !== undefined) return useUnknownConstructor("ReadableStream of bytes", undefined, new.target, [source, strategy]);
    const mark = +(strategy?.highWaterMark ?? 1);
    if (!(mark >= 0)) throw codedRangeError("ERR_INVALID_ARG_VALUE", "The property 'strategy.highWaterMark' is invalid");
    const stream = $create("OBJECT", prototypeFor(new.target, ReadableStream.prototype));
    const controller = $create("OBJECT", ReadableStreamDefaultController.prototype);
    const flow = {
      source, controller, mark, pull: source?.pull, cancel: source?.cancel, sizeOf: strategy?.size,
      state: "readable", error: undefined, chunks: [], sizes: [], total: 0, reads: [], reader: undefined,
      started: false, pulling: false, pullsAgain: false, closing: false,
    };
    stream.$flow = controller.$flow = flow;
    const start = source?.start;
    const begin = () => {
      flow.started = true;
      pullIfWanted(flow);
    };
    awaitValue(start === undefined ? undefined : $call(start, source, controller), begin, (error) => failFlow(flow, error));
    return stream;
  },
  from(iterable) { // enumerable
    const chunks = (async function* () {
      yield* iterable;
    })();
    const pull = async (controller) => {
      const step = await chunks.next();
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    };
    return new ReadableStream({ pull, cancel: (reason) => chunks.return(reason) }, { highWaterMark: 0 });
  },
};

ReadableStream.prototype = {
  constructor: ReadableStream,
  get locked() { // enumerable
    return flowOf(this, ReadableStream).reader !== undefined;
  },
  cancel(reason) { // enumerable, length 0
    const flow = flowOf(this, ReadableStream);
    return flow.reader === undefined ? cancelFlow(flow, reason) : Promise.reject(invalidStreamState("ReadableStream is locked"));
  },
  getReader(options) { // enumerable, length 0
    if (options?.mode !== undefined) return $unmodelled("ReadableStreamBYOBReader", this);
    return new ReadableStreamDefaultReader(this);
  },
  values(options) { // enumerable, length 0
    const reader = new ReadableStreamDefaultReader(this);
    const cancels = !options?.preventCancel;
    return (async function* () {
      try {
        for (let step = await readFlow(reader.$flow); !step.done; step = await readFlow(reader.$flow)) yield step.value;
      } finally {
        const flow = reader.$flow;
        releaseReader(reader);
        if (cancels && flow.state === "readable") await cancelFlow(flow, undefined);
      }
    })();
  },
  [Symbol.asyncIterator]: ReadableStream.prototype.values,
  [Symbol.toStringTag]: "ReadableStream", // read-only
};

ReadableStreamDefaultController = {
  $constructor() {
    throw illegalConstructor();
  },
};

ReadableStreamDefaultController.prototype = {
  constructor: ReadableStreamDefaultController,
  get desiredSize() { // enumerable
    const flow = flowOf(this, ReadableStreamDefaultController);
    return flow.state === "errored" ? null : flow.state === "closed" ? 0 : flow.mark - flow.total;
  },
  close() { // enumerable
    const flow = openFlowOf(this);
    flow.closing = true;
    if (flow.chunks.length === 0) closeFlow(flow);
  },
  enqueue(chunk) { // enumerable, length 0
    const flow = openFlowOf(this);
    if (flow.reads.length > 0) {
      resolvePromise(removeElement(flow.reads, 0), { value: chunk, done: false });
    } else {
      const size = sizeOfChunk(flow, chunk);
      $append(flow.chunks, chunk);
      $append(flow.sizes, size);
      flow.total += size;
    }
    pullIfWanted(flow);
  },
  error(error) { // enumerable, length 0
    failFlow(flowOf(this, ReadableStreamDefaultController), error);
  },
  [Symbol.toStringTag]: "ReadableStreamDefaultController", // read-only
};

ReadableStreamDefaultReader = {
  $constructor(stream) {
    if (new.target === undefined) throw classNeedsNew("ReadableStreamDefaultReader");
    if (!(stream instanceof ReadableStream)) throw invalidArgType("stream", "an instance of ReadableStream", stream);
    const flow = stream.$flow;
    if (flow.reader !== undefined) throw invalidStreamState("ReadableStream is locked");
    const reader = $create("OBJECT", prototypeFor(new.target, ReadableStreamDefaultReader.prototype));
    reader.$flow = flow;
    reader.$closed = newPromise();
    reader.$closed.$handled = true;
    flow.reader = reader;
    if (flow.state === "closed") resolvePromise(reader.$closed, undefined);
    if (flow.state === "errored") rejectPromise(reader.$closed, flow.error);
    return reader;
  },
};

ReadableStreamDefaultReader.prototype = {
  constructor: ReadableStreamDefaultReader,
  read() { // enumerable
    const flow = flowOf(this, ReadableStreamDefaultReader);
    return flow.reader === this ? readFlow(flow) : Promise.reject(invalidStreamState("The reader is not attached to a stream"));
  },
  releaseLock() { // enumerable
    if (flowOf(this, ReadableStreamDefaultReader).reader === this) releaseReader(this);
  },
  get closed() { // enumerable
    flowOf(this, ReadableStreamDefaultReader);
    return this.$closed;
  },
  cancel(reason) { // enumerable, length 0
    const flow = flowOf(this, ReadableStreamDefaultReader);
    return flow.reader === this ? cancelFlow(flow, reason) : Promise.reject(invalidStreamState("The reader is not attached to a stream"));
  },
  [Symbol.toStringTag]: "ReadableStreamDefaultReader", // read-only
};

function invalidStreamState(reason) {
  return codedTypeError("ERR_INVALID_STATE", "Invalid state: " + reason);
}

function flowOf(receiver, type) {
  if (!(receiver instanceof type)) throw invalidThis(type.name);
  return receiver.$flow;
}

function openFlowOf(controller) {
  const flow = flowOf(controller, ReadableStreamDefaultController);
  if (flow.closing || flow.state !== "readable") throw invalidStreamState("Controller is already closed");
  return flow;
}

function sizeOfChunk(flow, chunk) {
  try {
    const size = flow.sizeOf === undefined ? 1 : +$call(flow.sizeOf, undefined, chunk);
    if (size >= 0 && size < Infinity) return size;
    throw codedRangeError("ERR_INVALID_ARG_VALUE", "The argument 'size' is invalid");
  } catch (error) {
    failFlow(flow, error);
    throw error;
  }
}

function pullIfWanted(flow) { // per object
  if (!flow.started || flow.closing || flow.state !== "readable" || flow.pull === undefined) return;
  if (flow.reads.length === 0 && flow.total >= flow.mark) return;
  if (flow.pulling) {
    flow.pullsAgain = true;
    return;
  }
  flow.pulling = true;
  const pulled = () => {
    flow.pulling = false;
    if (!flow.pullsAgain) return;
    flow.pullsAgain = false;
    pullIfWanted(flow);
  };
  const pull = async () => $call(flow.pull, flow.source, flow.controller);
  awaitValue(pull(), pulled, (error) => failFlow(flow, error));
}

function readFlow(flow) { // per object
  const promise = newPromise();
  if (flow.state === "closed") {
    resolvePromise(promise, { value: undefined, done: true });
  } else if (flow.state === "errored") {
    rejectPromise(promise, flow.error);
  } else if (flow.chunks.length === 0) {
    $append(flow.reads, promise);
    pullIfWanted(flow);
  } else {
    const value = removeElement(flow.chunks, 0);
    flow.total -= removeElement(flow.sizes, 0);
    if (flow.closing && flow.chunks.length === 0) closeFlow(flow);
    else pullIfWanted(flow);
    resolvePromise(promise, { value, done: false });
  }
  return promise;
}

function closeFlow(flow) { // per object
  flow.state = "closed";
  if (flow.reader !== undefined) resolvePromise(flow.reader.$closed, undefined);
  while (flow.reads.length > 0) resolvePromise(removeElement(flow.reads, 0), { value: undefined, done: true });
}

function failFlow(flow, error) { // per object
  if (flow.state !== "readable") return;
  flow.error = error;
  flow.state = "errored";
  if (flow.reader !== undefined) rejectPromise(flow.reader.$closed, error);
  while (flow.reads.length > 0) rejectPromise(removeElement(flow.reads, 0), error);
}

function cancelFlow(flow, reason) { // per object
  return (async () => {
    if (flow.state === "errored") throw flow.error;
    if (flow.state === "closed") return;
    closeFlow(flow);
    if (flow.cancel !== undefined) await $call(flow.cancel, flow.source, reason);
  })();
}

function releaseReader(reader) {
  const flow = reader.$flow;
  const error = invalidStreamState("Reader released");
  if (flow.state !== "readable") {
    reader.$closed = newPromise();
    reader.$closed.$handled = true;
  }
  rejectPromise(reader.$closed, error);
  flow.reader = undefined;
  while (flow.reads.length > 0) rejectPromise(removeElement(flow.reads, 0), error);
}
