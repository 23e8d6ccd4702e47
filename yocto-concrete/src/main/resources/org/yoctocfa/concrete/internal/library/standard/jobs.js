// The event loop, which runs after the entry. A job is a closure without parameters, made during
// the call that registers it. A run keeps Node's order. An analysis lets any job that has been
// registered run at any turn, so it has no queues: only the jobs themselves, in one slot.

eventLoop = {
  $anyJob: undefined,
  $timerPhase: undefined,
  $hasTimers: false,
  $listeners: undefined,
  $exitCode: undefined,
  $exiting: false,
  // The stores of AsyncLocalStorage, in a run.
  $context: undefined,
  $unsettled: false,
};

tickQueue = {
  $first: undefined,
  $last: undefined,
};

microtaskQueue = {
  $first: undefined,
  $last: undefined,
};

// The jobs that look whether a rejection has found a handler.
rejectionQueue = {
  $first: undefined,
  $last: undefined,
};

taskQueue = {
  $first: undefined,
  $last: undefined,
};

function enqueueTick(job) {
  enqueue(tickQueue, job);
}

function enqueueMicrotask(job) {
  enqueue(microtaskQueue, job);
}

// For a later turn of the loop.
function enqueueTask(job) {
  enqueue(taskQueue, job);
}

function enqueue(queue, job) {
  if ($native.inAnalysis()) {
    // An analysis also registers jobs that a run may never come to, so the loop stays optional.
    $addToSlot(afterEntry, "run", runEventLoop);
    $addToSlot(eventLoop, "anyJob", job);
    return;
  }
  afterEntry.$run = runEventLoop;
  const link = { job: eventLoop.$context === undefined ? job : inThisContext(job), next: undefined };
  if (queue.$first === undefined) queue.$first = link;
  else queue.$last.next = link;
  queue.$last = link;
}

function inThisContext(job) {
  const context = eventLoop.$context;
  return () => {
    eventLoop.$context = context;
    $runJob(job);
  };
}

// The entry calls this at its end, with its exception if it has thrown one.
function runEventLoop(threw, exception) {
  if (threw) handleUncaught(exception, "uncaughtException");
  if ($native.inAnalysis()) {
    while ($native.anyBoolean()) {
      const job = eventLoop.$anyJob;
      if (job !== undefined) runJob(job);
      if (eventLoop.$listeners !== undefined) hearFromOutside();
      if (eventLoop.$listeners !== undefined) process.emit("beforeExit", eventLoop.$exitCode ?? 0);
    }
  } else {
    if (afterEntry.$inJob) runAll(microtaskQueue);
    runMicrotasks();
    do {
      while (hasWork()) runTurn();
      if (eventLoop.$listeners !== undefined) runTask(() => process.emit("beforeExit", eventLoop.$exitCode ?? 0));
    } while (hasWork());
  }
  // The entry still awaits something, and nothing is left that could settle it.
  if (eventLoop.$unsettled) eventLoop.$exitCode ??= 13;
  emitExit();
  if (eventLoop.$exitCode) $native.exit(+eventLoop.$exitCode);
}

function hasWork() {
  return taskQueue.$first !== undefined || eventLoop.$hasTimers;
}

function runTurn() {
  if (eventLoop.$timerPhase !== undefined) $call(eventLoop.$timerPhase, undefined);
  let link = taskQueue.$first;
  taskQueue.$first = undefined;
  for (; link !== undefined; link = link.next) runTask(link.job);
}

function runTask(job) {
  runJob(job);
  runMicrotasks();
}

function runMicrotasks() {
  while (tickQueue.$first ?? microtaskQueue.$first ?? rejectionQueue.$first) {
    runAll(tickQueue);
    runAll(microtaskQueue);
    if (tickQueue.$first === undefined) runAll(rejectionQueue);
  }
}

function runAll(queue) {
  for (let link = queue.$first; link !== undefined; link = queue.$first) {
    queue.$first = link.next;
    runJob(link.job);
  }
}

function runJob(job) {
  eventLoop.$context = undefined;
  if (eventLoop.$listeners === undefined) {
    $runJob(job);
    return;
  }
  try {
    $runJob(job);
  } catch (exception) {
    handleUncaught(exception, "uncaughtException");
  }
}

// Whether `process` has a listener. A program that adds none need not load it.
function isListening(event) {
  const listeners = eventLoop.$listeners;
  return $isObject(listeners) && listeners[event] !== undefined;
}

function handleUncaught(exception, origin) {
  if (!eventLoop.$exiting && isListening("uncaughtExceptionMonitor")) {
    process.emit("uncaughtExceptionMonitor", exception, origin);
  }
  if (!eventLoop.$exiting && isListening("uncaughtException")) {
    process.emit("uncaughtException", exception, origin);
    return;
  }
  eventLoop.$exitCode = 1;
  emitExit();
  throw exception;
}

function emitExit() {
  if (eventLoop.$exiting) return;
  eventLoop.$exiting = true;
  // Even with no listener for it, since the program may have replaced `emit`.
  if (eventLoop.$listeners !== undefined) process.emit("exit", eventLoop.$exitCode ?? 0);
}

function reportRejection(promise, reason) {
  if (isListening("unhandledRejection")) {
    process.emit("unhandledRejection", reason, promise);
    if ($native.anyBoolean() && isListening("rejectionHandled")) process.emit("rejectionHandled", promise);
    return;
  }
  if ($isKind(reason, "ERROR") || ($isObject(reason) && $hasOwn(reason, "stack"))) throw reasonOf(promise);
  const error = $newError("Error", "A promise was rejected with " + $native.show(reason) + ", and has no handler");
  $defineValue(error, "code", "ERR_UNHANDLED_REJECTION", true, true, true);
  $native.recallThrow(promise, error);
  throw error;
}

function queueMicrotask(callback) {
  if (typeof callback !== "function") throw invalidArgType("callback", "of type function", callback);
  enqueueMicrotask(() => {
    callback();
  });
}
