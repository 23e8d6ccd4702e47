// Running a regular expression. A native finds the spans: the start and end of the match, then
// those of each group, -1 for one that took no part.

function execute(regExp, text) {
  return executeBy(regExp.exec, regExp, text);
}

function executeBy(exec, regExp, text) {
  if (typeof exec === "function") {
    const match = $call(exec, regExp, text);
    if (match !== null && !$isObject(match)) throw typeError($native.show(match) + " is not an object or null");
    return match;
  }
  if (!$isKind(regExp, "REGEXP")) throw incompatibleReceiver("RegExp.prototype.exec", regExp);
  return builtinExec(regExp, text);
}

function usesLastIndex(regExp) {
  return $native.includes(regExp.$flags, "g", 0) || $native.includes(regExp.$flags, "y", 0);
}

function searchStart(regExp) {
  const lastIndex = +regExp.lastIndex;
  return usesLastIndex(regExp) ? $native.toLength(lastIndex) : 0;
}

// Matches, and moves `lastIndex`.
function nextSpans(regExp, text, from) {
  const spans = $native.match(regExpState, regExp.$source, regExp.$flags, text, from);
  if (usesLastIndex(regExp)) regExp.lastIndex = spans === null ? 0 : $ownValue(spans, 1);
  return spans;
}

function builtinExec(regExp, text) {
  const from = searchStart(regExp);
  const spans = nextSpans(regExp, text, from);
  if (spans === null) return null;
  const match = $native.captures(regExpState, regExp.$source, regExp.$flags, text, from);
  $defineValue(match, "index", $ownValue(spans, 0), true, true, true);
  $defineValue(match, "input", text, true, true, true);
  $defineValue(match, "groups", namedGroups(regExp, match), true, true, true);
  if ($native.includes(regExp.$flags, "d", 0)) {
    $defineValue(match, "indices", spanPairs(regExp, spans), true, true, true);
  }
  return match;
}

function spanPairs(regExp, spans) {
  const pairs = [];
  for (let i = 0; i < spans.length; i += 2) {
    const start = $ownValue(spans, i);
    $append(pairs, start < 0 ? undefined : [start, $ownValue(spans, i + 1)]);
  }
  $defineValue(pairs, "groups", namedGroups(regExp, pairs), true, true, true);
  return pairs;
}

function namedGroups(regExp, byNumber) {
  if (!$native.includes(regExp.$source, "(?<", 0)) return undefined;
  const names = $native.groupNames(regExp.$source, regExp.$flags);
  if (names.length === 0) return undefined;
  const groups = $create("OBJECT", null);
  for (let i = 0; i < names.length; i++) {
    const name = $ownValue(names, i);
    if (name !== "") $defineValue(groups, name, $ownValue(byNumber, i + 1), true, true, true);
  }
  return groups;
}

function stepOverEmpty(regExp, text, matched, unicode) {
  if (matched === "") regExp.lastIndex = $native.nextIndex(text, $native.toLength(+regExp.lastIndex), unicode);
}

function matchesToReplace(regExp, text) {
  const matches = [];
  if (!regExp.global) {
    const match = execute(regExp, text);
    if (match !== null) $append(matches, match);
    return matches;
  }
  const unicode = !!regExp.unicode || ($isKind(regExp, "REGEXP") && $native.includes(regExp.$flags, "v", 0));
  regExp.lastIndex = 0;
  for (let match = execute(regExp, text); match !== null; match = execute(regExp, text)) {
    $append(matches, match);
    stepOverEmpty(regExp, text, $toString(match[0]), unicode);
  }
  return matches;
}

function replaceMatches(matches, text, by) {
  const texts = [];
  let done = 0;
  for (let i = 0; i < matches.length; i++) {
    const match = $ownValue(matches, i);
    const count = lengthOf(match);
    const matched = $toString(match[0]);
    const at = $native.clamp(+match.index, text.length);
    const list = capturedTexts(match, matched, count);
    const groups = match.groups;
    let inserted;
    if (typeof by === "function") {
      inserted = $toString(callReplacer(by, list, at, text, groups));
    } else if (groups === undefined) {
      inserted = $native.substitute(by, text, at, list);
    } else {
      inserted = substituteWithNames(by, text, at, list, toObject(groups));
    }
    if (at >= done) {
      $append(texts, $native.substring(text, done, at));
      $append(texts, inserted);
      done = at + matched.length;
    }
  }
  $append(texts, $native.substring(text, done, Infinity));
  return $native.join(texts, "");
}

// A user's `exec` may have put anything into a match.
function capturedTexts(match, matched, count) {
  if (count <= 1) return [matched];
  const first = capturedText(match[1]);
  if (count === 2) return [matched, first];
  const second = capturedText(match[2]);
  if (count === 3) return [matched, first, second];
  const list = [matched, first, second, capturedText(match[3])];
  for (let group = 4; group < count; group++) $append(list, capturedText(match[group]));
  return list;
}

function capturedText(captured) {
  return captured === undefined ? undefined : $toString(captured);
}

function callReplacer(replacer, list, at, text, groups) {
  if (groups === undefined) {
    if (list.length === 1) return replacer(list[0], at, text);
    if (list.length === 2) return replacer(list[0], list[1], at, text);
    if (list.length === 3) return replacer(list[0], list[1], list[2], at, text);
    if (list.length === 4) return replacer(list[0], list[1], list[2], list[3], at, text);
  }
  const values = $create("ARRAY", null);
  for (let i = 0; i < list.length; i++) values[i] = list[i];
  $append(values, at);
  $append(values, text);
  if (groups !== undefined) $append(values, groups);
  return $apply(replacer, undefined, values);
}

// Each `$<name>` is filled in here, since reading a group may run the user's code.
function substituteWithNames(template, text, at, list, groups) {
  const pieces = $native.splitAtNames(template);
  const texts = [];
  for (let i = 0; i < pieces.length; i++) {
    const piece = $ownValue(pieces, i);
    const filled = i % 2 === 0 ? $native.substitute(piece, text, at, list) : groups[piece];
    $append(texts, filled === undefined ? "" : $toString(filled));
  }
  return $native.join(texts, "");
}

// The standard's way, for a subclass or a changed `exec`: a sticky match at each position.
function splitBy(splitter, text, most, unicode) {
  if (most === 0) return [];
  if (text === "") return execute(splitter, text) === null ? [text] : [];
  const parts = [];
  let done = 0;
  for (let from = 0; from < text.length; ) {
    splitter.lastIndex = from;
    const match = execute(splitter, text);
    const end = match === null ? done : $native.clamp(+splitter.lastIndex, text.length);
    if (end === done) {
      from = $native.nextIndex(text, from, unicode);
      continue;
    }
    $append(parts, $native.substring(text, done, from));
    const count = parts.length < most ? lengthOf(match) : 0;
    for (let group = 1; group < count && parts.length < most; group++) $append(parts, match[group]);
    if (parts.length === most) return parts;
    from = done = end;
  }
  $append(parts, $native.substring(text, done, Infinity));
  return parts;
}
