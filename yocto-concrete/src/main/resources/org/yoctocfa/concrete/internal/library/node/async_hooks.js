// node:async_hooks. A run has a current context, a chain of stores that each job takes along from
// where it was registered. An analysis has none: a storage may give any store that it was ever given.

node:async_hooks = {
  AsyncLocalStorage, // enumerable
  executionAsyncId() { // enumerable
    return hostNumber(1);
  },
  triggerAsyncId() { // enumerable
    return hostNumber(0);
  },
  AsyncResource, // enumerable
};

AsyncLocalStorage = {
  $constructor() {
    if (new.target === undefined) throw classNeedsNew("AsyncLocalStorage");
    const storage = $create("OBJECT", prototypeFor(new.target, AsyncLocalStorage.prototype));
    storage.$anyStore = undefined;
    // Stores that were entered under another number have been disabled since.
    storage.$generation = 0;
    return storage;
  },
  bind(action) {
    checkFunction(action, "fn");
    const context = eventLoop.$context;
    return function (...values) {
      return applyInContext(context, action, this, values);
    };
  },
  snapshot() {
    const context = eventLoop.$context;
    return (action, ...values) => applyInContext(context, action, undefined, values);
  },
};

AsyncLocalStorage.prototype = {
  constructor: AsyncLocalStorage,
  disable() {
    this.$generation++;
  },
  enterWith(store) {
    eventLoop.$context = contextWith(this, store);
  },
  run(store, action, ...values) {
    return applyInContext(contextWith(this, store), action, null, values);
  },
  exit(action, ...values) {
    return applyInContext(contextWith(this, undefined), action, null, values);
  },
  getStore() {
    if ($native.inAnalysis()) return this.$anyStore;
    let context = eventLoop.$context;
    while (context !== undefined && context.storage !== this) context = context.outer;
    return context?.generation === this.$generation ? context.store : undefined;
  },
};

function contextWith(storage, store) {
  if ($native.inAnalysis()) {
    $addToSlot(storage, "anyStore", store);
    return undefined;
  }
  const current = eventLoop.$context;
  return { storage, store, generation: storage.$generation, outer: current?.storage === storage ? current.outer : current };
}

function applyInContext(context, action, receiver, values) { // forwards
  const before = eventLoop.$context;
  eventLoop.$context = context;
  try {
    return $apply(action, receiver, values);
  } finally {
    eventLoop.$context = before;
  }
}

AsyncResource = {
  $constructor(type, options) { // length 1
    if (new.target === undefined) throw classNeedsNew("AsyncResource");
    checkString(type, "type");
    const resource = $create("OBJECT", prototypeFor(new.target, AsyncResource.prototype));
    resource.$context = eventLoop.$context;
    resource.$id = hostNumber(++asyncResources.$lastId);
    resource.$triggerId = typeof options === "number" ? options : (options?.triggerAsyncId ?? hostNumber(1));
    return resource;
  },
  bind(action, type, receiver) {
    return new AsyncResource(type || "bound-anonymous-fn").bind(action, receiver);
  },
};

asyncResources = {
  $lastId: 1,
};

AsyncResource.prototype = {
  constructor: AsyncResource,
  runInAsyncScope(action, receiver, ...values) {
    return applyInContext(this.$context, action, receiver, values);
  },
  emitDestroy() {
    return this;
  },
  asyncId() {
    return this.$id;
  },
  triggerAsyncId() {
    return this.$triggerId;
  },
  bind(action, receiver) {
    checkFunction(action, "fn");
    const resource = this;
    const bound = function (...values) {
      return $apply(resource.runInAsyncScope, resource, afterBound([action, receiver === undefined ? this : receiver], values));
    };
    $defineValue(bound, "length", action.length, false, false, true);
    return bound;
  },
};
