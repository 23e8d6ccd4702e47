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

// A call of a stub that is a constructor, with or without `new`.
function useUnknownConstructor(name, receiver, newTarget, values) {
  const result = $unmodelled(name, receiver, newTarget, values);
  if (newTarget === undefined || $isObject(result)) return result;
  throw result;
}
