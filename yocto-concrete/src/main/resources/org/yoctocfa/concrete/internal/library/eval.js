// `eval`, and the constructors that make a function from text. A load gives undefined only in an
// analysis, for a text that it does not know.

function eval(text) {
  if (typeof text !== "string") return text;
  const code = $loadEval(text);
  return code === undefined ? $unmodelled("eval", $anyGlobalCode()) : $call(code, globalThis);
}

function unknownEval(anyCode) {
  return $unmodelled("eval", anyCode);
}

function firstArgument(list) {
  return list.length === 0 ? undefined : $ownValue(list, 0);
}

// All but the last of the texts. Short lists are spelled out, so that an analysis knows the result.
function parameterText(texts) {
  const count = texts.length - 1;
  if (count <= 0) return "";
  if (count === 1) return $toString($ownValue(texts, 0));
  const two = $toString($ownValue(texts, 0)) + "," + $toString($ownValue(texts, 1));
  if (count === 2) return two;
  let text = two + "," + $toString($ownValue(texts, 2));
  for (let i = 3; i < count; i++) text += "," + $toString($ownValue(texts, i));
  return text;
}

function bodyText(texts) {
  return texts.length === 0 ? "" : $toString($ownValue(texts, texts.length - 1));
}

function makeFunction(code, newTarget) {
  if (code === undefined) return $unmodelled("Function", $anyGlobalCode());
  const result = $call(code, globalThis);
  const prototype = newTarget === undefined ? undefined : newTarget.prototype;
  if ($isObject(prototype)) $setPrototype(result, prototype);
  return result;
}

// What a sloppy eval declares can be deleted.

function checkGlobalVariable(name) {
  if (!$hasOwn(globalThis, name) && !$isExtensible(globalThis)) throw typeError("Cannot declare global " + name);
}

function checkGlobalFunction(name) {
  checkGlobalVariable(name);
  if (!$hasOwn(globalThis, name) || $isConfigurable(globalThis, name)) return;
  if (!$isWritable(globalThis, name) || !$isEnumerable(globalThis, name)) throw cannotRedefine(name);
}

function declareGlobalFunction(name, closure) {
  const configurable = !$hasOwn(globalThis, name) || $isConfigurable(globalThis, name);
  $defineValue(globalThis, name, closure, true, true, configurable);
}

function declareVariable(holder, name) {
  if (!$hasOwn(holder, name)) $defineValue(holder, name, undefined, true, true, true);
}
