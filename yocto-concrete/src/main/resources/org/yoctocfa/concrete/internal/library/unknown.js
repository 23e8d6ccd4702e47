// Unknown code.

// A call of a stub that is a constructor, with or without `new`.
function useUnknownConstructor(name, receiver, newTarget, values) {
  const result = $unmodelled(name, receiver, newTarget, values);
  if (newTarget === undefined || $isObject(result)) return result;
  throw result;
}
