// Generators. The generator object is the frame of its function: calling `$body` resumes that, as
// the slots `$mode`, `$sent`, `$thrown` and `$returned` say. Each kind of value has a slot of its
// own, so an analysis follows only the ways to resume that the program uses.

GeneratorFunction = {
  __proto__: Function,
  $constructor(...texts) { // length 1
    return makeFunction($loadFunction("function*", parameterText(texts), bodyText(texts)), new.target);
  },
};

GeneratorFunction.prototype = {
  __proto__: Function.prototype,
  prototype: Generator.prototype, // read-only
  constructor: GeneratorFunction, // read-only
  [Symbol.toStringTag]: "GeneratorFunction", // read-only
};

Generator.prototype = {
  __proto__: IteratorPrototype,
  constructor: GeneratorFunction.prototype, // read-only
  next(value) {
    if (!$isKind(this, "GENERATOR")) throw notAGenerator("next", this);
    if (this.$done) return { value: undefined, done: true };
    return resultOfStep(this, sendToGenerator(this, value));
  },
  return(value) {
    if (!$isKind(this, "GENERATOR")) throw notAGenerator("return", this);
    if (!mustResume(this)) return { value, done: true };
    this.$mode = "return";
    this.$returned = value;
    return resultOfStep(this, resumeGenerator(this));
  },
  throw(value) {
    if (!$isKind(this, "GENERATOR")) throw notAGenerator("throw", this);
    if (!mustResume(this)) throw value;
    this.$mode = "throw";
    this.$thrown = value;
    return resultOfStep(this, resumeGenerator(this));
  },
  [Symbol.toStringTag]: "Generator", // read-only
};

// What a body gives when `yield*` hands on another iterator's result, which is in `$delegated`.
delegatedStep = {
  __proto__: null,
};

function notAGenerator(method, value) {
  return typeError("Method [Generator].prototype." + method + " called on incompatible receiver " + $native.show(value));
}

function generatorPrototype(callee, fallback) {
  const prototype = callee.prototype;
  return $isObject(prototype) ? prototype : fallback;
}

function startGenerator(generator) {
  generator.$started = false;
  generator.$running = false;
  generator.$done = false;
}

// Whether `return` and `throw` have a body to resume. One that has not started just ends.
function mustResume(generator) {
  if (generator.$running) throw typeError("Generator is already running");
  if (generator.$started) return !generator.$done;
  generator.$done = true;
  return false;
}

function sendToGenerator(generator, value) {
  if (generator.$running) throw typeError("Generator is already running");
  generator.$started = true;
  generator.$mode = "next";
  generator.$sent = value;
  return resumeGenerator(generator);
}

// The value that is yielded, `delegatedStep`, or `iterationEnd` with the last value in `$result`.
function resumeGenerator(generator) {
  let step = iterationEnd;
  generator.$running = true;
  try {
    step = $call(generator.$body, undefined);
  } finally {
    generator.$running = false;
    generator.$done = step === iterationEnd;
  }
  return step;
}

function resultOfStep(generator, step) {
  if (step === iterationEnd) return { value: generator.$result, done: true };
  if (step === delegatedStep) return generator.$delegated;
  return { value: step, done: false };
}

function nextInGenerator(generator) {
  if (generator.$done) return iterationEnd;
  const step = sendToGenerator(generator, undefined);
  return step === delegatedStep ? valueOfResult(generator.$delegated) : step;
}

// yield*

function startDelegation(generator, iterable, description) {
  const iterator = getIterator(iterable, description);
  generator.$mode = "next";
  generator.$sent = undefined;
  return { $iterator: iterator, $next: iterator.next };
}

// Passes on how the generator was resumed. Gives what to yield; or `iterationEnd`, and then the
// delegation says how to go on.
function stepDelegation(generator, delegation) {
  const iterator = delegation.$iterator;
  const mode = generator.$mode;
  if (mode === "return") return delegateReturn(generator, delegation, generator.$returned);
  if (mode === "throw") return delegateThrow(generator, delegation, generator.$thrown);
  const next = delegation.$next;
  if ($isKind(iterator, "GENERATOR") && next === $intrinsic("Generator.prototype.next")) {
    if (iterator.$done) return endDelegation(delegation, undefined);
    const step = sendToGenerator(iterator, generator.$sent);
    if (step === iterationEnd) return endDelegation(delegation, iterator.$result);
    return step === delegatedStep ? handOn(generator, delegation, iterator.$delegated) : step;
  }
  if ($isKind(iterator, "ARRAY_ITERATOR") && next === $intrinsic("ArrayIteratorPrototype.next")) {
    const step = nextInArray(iterator);
    return step === iterationEnd ? endDelegation(delegation, undefined) : step;
  }
  return handOn(generator, delegation, iteratorResult($call(next, iterator, generator.$sent)));
}

function handOn(generator, delegation, result) {
  if (result.done) return endDelegation(delegation, result.value);
  generator.$delegated = result;
  return delegatedStep;
}

function endDelegation(delegation, value) {
  delegation.$mode = "next";
  delegation.$sent = value;
  return iterationEnd;
}

function delegateThrow(generator, delegation, thrown) {
  const iterator = delegation.$iterator;
  const method = iterator.throw;
  if (method != null) return handOn(generator, delegation, iteratorResult($call(method, iterator, thrown)));
  closeIterator(iterator);
  throw typeError("The iterator does not provide a 'throw' method");
}

function delegateReturn(generator, delegation, returned) {
  const iterator = delegation.$iterator;
  const method = iterator.return;
  if (method == null) {
    delegation.$returned = returned;
  } else {
    const result = iteratorResult($call(method, iterator, returned));
    if (!result.done) {
      generator.$delegated = result;
      return delegatedStep;
    }
    delegation.$returned = result.value;
  }
  delegation.$mode = "return";
  return iterationEnd;
}
