// The standard's order of evaluation for the modules that have a top-level `await`, or import one.
// The modules of one cycle share their root, their promise and their failure.

asyncModuleOrder = {
  $next: 1,
};

// `visitImports` evaluates what the module imports. `sibling` is a record of its cycle, if there is one.
function newAsyncModule(visitImports, body, hasAwait, sibling) {
  return {
    $visitImports: visitImports,
    $body: body,
    $hasAwait: hasAwait,
    $cycle: sibling === undefined ? { $root: undefined, $promise: undefined, $failed: false } : sibling.$cycle,
    $started: false,
    $waiting: false,
    $order: 0,
    $pending: 0,
    $importers: [],
  };
}

function evaluateAsyncEntry(module) {
  afterEntry.$run = runEventLoop;
  eventLoop.$unsettled = true;
  evaluateAsyncModule(module);
  const promise = module.$cycle.$promise;
  if (promise === undefined) return;
  whenSettled(promise, () => {
    eventLoop.$unsettled = false;
    if (promise.$rejected) throw reasonOf(promise);
  });
}

function importAsyncModule(module, namespace, promise) {
  evaluateAsyncModule(module);
  const evaluated = module.$cycle.$promise;
  if (evaluated === undefined) return;
  awaitValue(evaluated, () => resolvePromise(promise, namespace), (error) => rejectPromise(promise, error));
}

function evaluateAsyncModule(module) {
  const cycle = module.$cycle;
  if (cycle.$promise !== undefined) return;
  const promise = newPromise();
  promise.$handled = true;
  try {
    visitAsyncModule(module);
    if (cycle.$root !== undefined && !cycle.$root.$waiting) resolvePromise(promise, undefined);
  } catch (error) {
    rejectPromise(promise, error);
  }
  cycle.$promise = promise;
}

// InnerModuleEvaluation.
function visitAsyncModule(module) {
  const cycle = module.$cycle;
  if (module.$started) {
    if (cycle.$failed) throw cycle.$error;
    return;
  }
  module.$started = true;
  if (cycle.$root === undefined) cycle.$root = module;
  try {
    $call(module.$visitImports, undefined, module);
    if (module.$pending > 0 || module.$hasAwait) {
      module.$waiting = true;
      module.$order = asyncModuleOrder.$next++;
      if (module.$pending === 0) runAsyncModule(module);
    } else {
      $call(module.$body, undefined);
    }
  } catch (error) {
    cycle.$error = error;
    cycle.$failed = true;
    throw error;
  }
}

function visitAsyncImport(module, imported) {
  visitAsyncModule(imported);
  const awaited = imported.$cycle === module.$cycle ? imported : imported.$cycle.$root;
  if (awaited !== undefined && awaited.$waiting) {
    module.$pending++;
    $append(awaited.$importers, module);
  }
}

function runAsyncModule(module) {
  awaitValue($call(module.$body, undefined), () => fulfilAsyncModule(module), (error) => rejectAsyncModule(module, error));
}

function fulfilAsyncModule(module) {
  if (module.$cycle.$failed) return;
  endAsyncModule(module);
  const ready = [];
  gatherReadyImporters(module, ready);
  for (let i = 0; i < ready.length; i++) {
    const next = $ownValue(ready, i);
    if (next.$cycle.$failed) continue;
    if (next.$hasAwait) {
      runAsyncModule(next);
      continue;
    }
    try {
      $call(next.$body, undefined);
      endAsyncModule(next);
    } catch (error) {
      rejectAsyncModule(next, error);
    }
  }
}

function endAsyncModule(module) {
  const cycle = module.$cycle;
  module.$waiting = false;
  if (cycle.$root === module && cycle.$promise !== undefined) resolvePromise(cycle.$promise, undefined);
}

// GatherAvailableAncestors, which here keeps the list in the order in which they began to wait.
function gatherReadyImporters(module, ready) {
  const importers = module.$importers;
  for (let i = 0; i < importers.length; i++) {
    const importer = $ownValue(importers, i);
    if (importer.$cycle.$failed || --importer.$pending > 0) continue;
    let at = ready.length;
    while (at > 0 && $ownValue(ready, at - 1).$order > importer.$order) at--;
    $splice(ready, at, 0, [importer]);
    if (!importer.$hasAwait) gatherReadyImporters(importer, ready);
  }
}

function rejectAsyncModule(module, error) {
  const cycle = module.$cycle;
  if (cycle.$failed) return;
  cycle.$error = error;
  cycle.$failed = true;
  if (cycle.$promise !== undefined) rejectPromise(cycle.$promise, error);
  rejectImporters(module, error);
}

function rejectImporters(module, error) {
  if (!module.$waiting) return;
  module.$waiting = false;
  const importers = module.$importers;
  for (let i = 0; i < importers.length; i++) {
    const importer = $ownValue(importers, i);
    if (importer.$cycle === module.$cycle) rejectImporters(importer, error);
    else rejectAsyncModule(importer, error);
  }
}
