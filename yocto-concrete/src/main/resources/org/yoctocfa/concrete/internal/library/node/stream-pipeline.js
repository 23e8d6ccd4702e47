// `stream.pipeline`, whose stages are streams, iterables, and functions from one iterable to another.

pipeline = {
  $function(...values) {
    const callback = values[values.length - 1];
    checkFunction(callback, "streams[stream.length - 1]");
    return runPipeline(stagesOf(values, values.length - 1), callback, undefined);
  },
  [nodeSymbols.promisify]: promiseOfPipeline, // enumerable
};

function promiseOfPipeline(...values) {
  const promise = newPromise();
  try {
    const last = values[values.length - 1];
    const hasOptions = typeof last === "object" && last !== null && !isNodeStream(last) && !isAnyIterable(last);
    const settle = (error, value) => (error ? rejectPromise(promise, error) : resolvePromise(promise, value));
    runPipeline(stagesOf(values, hasOptions ? values.length - 1 : values.length), settle, hasOptions ? last : undefined);
  } catch (error) {
    rejectPromise(promise, error);
  }
  return promise;
}

function stagesOf(values, count) {
  const stages = count === 1 && $isKind(values[0], "ARRAY") ? values[0] : undefined;
  const list = [];
  if (stages !== undefined) appendRange(list, stages, 0, stages.length);
  // Spelled out, the positions keep the callback apart from the stages in an analysis.
  else if (count === 2) return [values[0], values[1]];
  else if (count === 3) return [values[0], values[1], values[2]];
  else if (count === 4) return [values[0], values[1], values[2], values[3]];
  else appendRange(list, values, 0, count);
  if (list.length < 2) throw missingArguments('"streams" argument');
  return list;
}

function runPipeline(stages, callback, options) {
  const signal = options?.signal;
  checkSignal(signal, "options.signal");
  const run = {
    callback,
    error: undefined,
    value: undefined,
    // How many parts have yet to report that they are done.
    pending: 0,
    answered: false,
    teardowns: [],
    cleanups: [],
    controller: null,
    done: (error) => settlePipeline(run, error, --run.pending === 0),
    fail: (error) => settlePipeline(run, error, false),
  };
  if (signal !== undefined) {
    const onAbort = () => run.fail(abortError(signal.reason));
    if (signal.aborted) enqueueTick(onAbort);
    else signal.addEventListener("abort", onAbort, { once: true });
    $append(run.teardowns, () => signal.removeEventListener("abort", onAbort));
  }
  let source = firstStage(run, $ownValue(stages, 0));
  const last = stages.length - 1;
  const ends = options?.end !== false;
  // The first stages are taken one by one, since a loop would blur them for an analysis.
  source = nextStage($ownValue(stages, 1), run, source, last === 1, ends);
  if (last >= 2) source = nextStage($ownValue(stages, 2), run, source, last === 2, ends);
  if (last >= 3) source = nextStage($ownValue(stages, 3), run, source, last === 3, ends);
  for (let i = 4; i <= last; i++) source = nextStage($ownValue(stages, i), run, source, last === i, ends);
  return source;
}

function settlePipeline(run, error, isLast) {
  if (error && (!run.error || run.error.code === "ERR_STREAM_PREMATURE_CLOSE")) run.error = error;
  if (!run.error && !isLast) return;
  while (run.teardowns.length > 0) removeElement(run.teardowns, 0)(run.error);
  run.controller?.abort();
  if (!isLast || run.answered) return;
  run.answered = true;
  for (let i = 0; i < run.cleanups.length && !run.error; i++) $ownValue(run.cleanups, i)();
  const callback = run.callback;
  enqueueTick(() => callback(run.error, run.value));
}

function signalOfPipeline(run) {
  run.controller ??= new AbortController();
  return { signal: run.controller.signal };
}

function firstStage(run, stage) {
  if (typeof stage === "function") {
    const source = stage(signalOfPipeline(run));
    if (!isAnyIterable(source)) throw invalidReturn("Iterable, AsyncIterable or Stream", "source", source);
    return source;
  }
  if (isNodeStream(stage)) superviseStage(run, stage, true, false, true);
  else if (!isAnyIterable(stage)) throw invalidArgType("body", "of type function or an instance of Iterable or Stream", stage);
  return stage;
}

// Has the pipeline fail with a stream, and the stream destroyed with the pipeline.
function superviseStage(run, stream, reads, writes, ends) {
  // The last stream may be read from after the pipeline is done.
  const outlives = !reads && isStillReadable(stream);
  if (ends) {
    let over = false;
    stream.on("close", () => {
      over = true;
    });
    const stop = watchStream(stream, { readable: reads, writable: writes }, (error) => {
      over = !error;
    });
    $append(run.teardowns, (error) => {
      if (!over && (error || reads)) destroyAnyStream(stream, error || alreadyDestroyed("pipe"));
      over = true;
    });
    if (outlives) $append(run.cleanups, stop);
  }
  const onError = (error) => {
    if (error && error.name !== "AbortError" && error.code !== "ERR_STREAM_PREMATURE_CLOSE") run.fail(error);
  };
  stream.on("error", onError);
  if (outlives) $append(run.cleanups, () => stream.removeListener("error", onError));
}

function nextStage(stage, run, source, isLast, endsLast) { // per object
  const ends = !isLast || endsLast;
  if (typeof stage === "function") {
    const input = isAnyIterable(source) ? source : iterateStream(source, true);
    const output = stage(input, signalOfPipeline(run));
    if (isLast) return lastOutput(run, output, ends);
    if (typeof output?.[Symbol.asyncIterator] !== "function") throw invalidReturn("AsyncIterable", "transform", output);
    return output;
  }
  if (!isNodeStream(stage)) throw notAStream(stage);
  if (!isLast && (stage.closed || stage.destroyed)) {
    throw codedError("ERR_STREAM_UNABLE_TO_PIPE", "Cannot pipe to a closed or destroyed stream");
  }
  superviseStage(run, stage, !isLast, true, ends);
  if (hasReadableSide(source)) pipeStage(run, source, stage, isLast, ends);
  else pumpInto(run, source, stage, ends);
  return stage;
}

// What the last function gives is a promise, or an iterable; the pipeline gives it as a stream.
function lastOutput(run, output, ends) {
  const stream = new PassThrough({ objectMode: true });
  if (typeof output?.then === "function") {
    run.pending++;
    const succeed = (value) => {
      run.value = value;
      if (value != null) stream.write(value);
      if (ends) stream.end();
      run.done(undefined);
    };
    output.then(succeed, (error) => {
      stream.destroy(error);
      run.done(error);
    });
  } else if (typeof output?.[Symbol.asyncIterator] === "function") {
    pumpInto(run, output, stream, ends);
  } else {
    throw invalidReturn("AsyncIterable or Promise", "destination", output);
  }
  superviseStage(run, stream, false, true, true);
  return stream;
}

function pipeStage(run, source, destination, isLast, ends) {
  let ended = false;
  const end = () => {
    ended = true;
    destination.end();
  };
  run.pending += 2;
  destination.on("close", () => {
    if (!ended) run.fail(prematureClose());
  });
  source.pipe(destination, { end: false });
  if (!ends) run.done(undefined);
  else if (hasEnded(source, true)) enqueueTick(end);
  else source.once("end", end);
  watchStream(source, { readable: true, writable: false }, (error) => {
    const state = source._readableState;
    if (error?.code === "ERR_STREAM_PREMATURE_CLOSE" && state?.ended && !state.errored && !state.errorEmitted) {
      // Some streams close before their end is emitted.
      source.once("end", run.done).once("error", run.done);
    } else {
      run.done(error);
    }
  });
  const stop = watchStream(destination, { readable: false, writable: true }, run.done);
  if (isLast && isStillReadable(destination)) $append(run.cleanups, stop);
}

// Writes what an iterable gives into a stream, as `for await` would, and waits whenever that is full.
function pumpInto(run, iterable, stream, ends) {
  const isAsync = typeof iterable[Symbol.asyncIterator] === "function";
  let iterator = null;
  let failure;
  let waiting = null;
  const wake = (error) => {
    failure ||= error;
    const next = waiting;
    waiting = null;
    if (next !== null) enqueueMicrotask(() => (failure ? abandon(failure) : next()));
  };
  const wait = (next) => {
    waiting = next;
    if (failure) wake(failure);
  };
  const leave = (error) => {
    run.done(error);
    stop();
    stream.off("drain", wake);
  };
  const abandon = (error) => {
    if (iterator === null) leave(error);
    else awaitValue(closeSource(iterator, undefined), () => leave(error), () => leave(error));
  };
  const write = (chunk) => {
    try {
      if (stream.write(chunk)) pull();
      else wait(pull);
    } catch (error) {
      abandon(error);
    }
  };
  const take = (result) => {
    if (!result.done) return isAsync ? write(result.value) : awaitValue(result.value, write, leave);
    iterator = null;
    if (!ends) return leave(undefined);
    stream.end();
    wait(() => leave(undefined));
  };
  const pull = () => {
    try {
      iterator ??= isAsync ? iterable[Symbol.asyncIterator]() : iterable[Symbol.iterator]();
      awaitValue(iterator.next(), take, leave);
    } catch (error) {
      leave(error);
    }
  };
  run.pending++;
  stream.on("drain", wake);
  const stop = watchStream(stream, { readable: false }, wake);
  if (stream.writableNeedDrain) wait(pull);
  else pull();
}

function invalidReturn(expected, stage, value) {
  const message = "Expected " + expected + ' to be returned from the "' + stage + '" function but got ';
  return codedTypeError("ERR_INVALID_RETURN_VALUE", message + $native.received(value) + ".");
}
