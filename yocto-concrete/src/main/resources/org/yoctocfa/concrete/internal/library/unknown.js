// Unknown code. Unknowns.java, in the analyzer, says what it means.

// One turn of unknown code, as an analysis sees it. What the caller passed has escaped already.
function unknownCode() {
  if ($native.anyBoolean()) {
    enqueueTask(() => {
      $callUnknown();
    });
  }
  let caught;
  for (;;) {
    const value = $changeEscaped(caught);
    if ($native.anyBoolean()) return value;
    if ($native.anyBoolean()) throw value;
    try {
      $callEscaped();
    } catch (exception) {
      caught = exception;
    }
  }
}

// Lets an unknown client use a value, such as a library's exports, from now on. Nothing is reported
// as unmodelled, and the client's exceptions are its own. It does nothing in a run.
function handToUnknownClient(value) {
  if (!$native.inAnalysis()) return;
  try {
    $callUnknown(value);
  } catch {}
}

// The same, once the program has been loaded. An analysis can then solve all of its turns together.
function startUnknownClient(value) {
  if ($native.inAnalysis()) enqueueTask(() => handToUnknownClient(value));
}

// What `require.main` and `module.parent` are in a library. A client that imports it has no module.
function moduleOfClient() {
  if (!$native.inAnalysis() || $native.anyBoolean()) return undefined;
  const name = $native.anyString();
  const module = { id: name, path: name, exports: {}, filename: name, loaded: $native.anyBoolean(), children: [], paths: [name] };
  module.$children = module.children;
  return module;
}

// A call of a stub that is a constructor, with or without `new`.
function useUnknownConstructor(name, receiver, newTarget, values) {
  const result = $unmodelled(name, receiver, newTarget, values);
  if (newTarget === undefined || $isObject(result)) return result;
  throw result;
}
