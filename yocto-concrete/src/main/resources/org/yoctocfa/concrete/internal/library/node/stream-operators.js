// The operators of a readable stream, and node:stream/consumers.

// What an operator hands to the program's function after each chunk.
function operatorContext(options) {
  if (options != null) checkObject(options, "options");
  checkSignal(options?.signal, "options.signal");
  return { signal: options?.signal ?? newAbortSignal() };
}

function stopIfAborted(options) {
  if (options?.signal?.aborted) throw abortError(options.signal.reason);
}

function checkedCount(count) {
  const number = +count || 0;
  if (number < 0) throw outOfRange("number", ">= 0", number);
  return number;
}

function mappedStream(stream, action, options) { // forwards
  checkFunction(action, "fn");
  const context = operatorContext(options);
  return readableFrom((async function* () {
    for await (const chunk of stream) {
      stopIfAborted(options);
      yield action(chunk, context);
    }
  })(), undefined);
}

function filteredStream(stream, action, options) { // forwards
  checkFunction(action, "fn");
  const context = operatorContext(options);
  return readableFrom((async function* () {
    for await (const chunk of stream) {
      stopIfAborted(options);
      if (await action(chunk, context)) yield chunk;
    }
  })(), undefined);
}

function flattenedStream(stream, action, options) { // forwards
  checkFunction(action, "fn");
  const context = operatorContext(options);
  return readableFrom((async function* () {
    for await (const chunk of stream) {
      stopIfAborted(options);
      yield* await action(chunk, context);
    }
  })(), undefined);
}

function slicedStream(stream, from, to, options) { // forwards
  operatorContext(options);
  return readableFrom((async function* () {
    let index = 0;
    for await (const chunk of stream) {
      stopIfAborted(options);
      if (index >= from && index < to) yield chunk;
      if (++index >= to) return;
    }
  })(), undefined);
}

function visitStream(stream, action, options) {
  return (async () => {
    checkFunction(action, "fn");
    const context = operatorContext(options);
    for await (const chunk of stream) {
      stopIfAborted(options);
      await action(chunk, context);
    }
  })();
}

// Answers for the first chunk of which the program's function gives the verdict.
function searchStream(stream, action, options, verdict, answer, otherwise) {
  return (async () => {
    checkFunction(action, "fn");
    const context = operatorContext(options);
    for await (const chunk of stream) {
      stopIfAborted(options);
      if (!!(await action(chunk, context)) === verdict) return answer(chunk);
    }
    return otherwise;
  })();
}

function reduceStream(stream, action, rest) {
  return (async () => {
    checkFunction(action, "reducer");
    const context = operatorContext(rest[1]);
    let started = rest.length > 0;
    let result = rest[0];
    for await (const chunk of stream) {
      stopIfAborted(rest[1]);
      result = started ? await action(result, chunk, context) : chunk;
      started = true;
    }
    if (!started) throw codedTypeError("ERR_MISSING_ARGS", "Reduce of an empty stream requires an initial value");
    return result;
  })();
}

function collectStream(stream, options) {
  return (async () => {
    const chunks = [];
    for await (const chunk of stream) {
      stopIfAborted(options);
      $append(chunks, chunk);
    }
    return chunks;
  })();
}

node:stream/consumers = {
  arrayBuffer(stream) { // enumerable
    return consumeBytes(stream, (bytes) => new Uint8Array(bytes).buffer);
  },
  blob(stream) { // enumerable
    return consumeBytes(stream, (bytes) => new Blob([bytes]));
  },
  buffer(stream) { // enumerable
    return consumeBytes(stream, (bytes) => bytes);
  },
  text(stream) { // enumerable
    return consumeBytes(stream, (bytes) => new TextDecoder().decode(bytes));
  },
  json(stream) { // enumerable
    return consumeBytes(stream, (bytes) => JSON.parse(new TextDecoder().decode(bytes)));
  },
};

function consumeBytes(stream, convert) {
  return (async () => {
    const parts = [];
    for await (const chunk of stream) $append(parts, chunkAsBuffer(chunk) ?? Buffer.from($toString(chunk)));
    return convert(Buffer.concat(parts));
  })();
}
