// Error.prepareStackTrace, and the objects that tell it of each call.

ErrorPrepareStackTrace = {
  $constructor(error, sites) {
    let text = $call($intrinsic("Error.prototype.toString"), error);
    for (let i = 0; i < sites.length; i++) text += "\n    at " + $toString(sites[i]);
    return text;
  },
};

ErrorPrepareStackTrace.prototype = {
  constructor: ErrorPrepareStackTrace,
};

function prepareStack(error, prepare) {
  const texts = $native.stackCalls(error);
  const sites = [];
  for (let i = 0; i < texts.length; i += 5) {
    const site = $create("OBJECT", CallSite.prototype);
    site.$text = $ownValue(texts, i);
    site.$name = $ownValue(texts, i + 1);
    site.$file = $ownValue(texts, i + 2);
    site.$line = +$ownValue(texts, i + 3);
    site.$column = +$ownValue(texts, i + 4);
    $append(sites, site);
  }
  Error.$preparing = true;
  try {
    const stack = $call(prepare, Error, error, sites);
    $call(setStack, error, stack);
    return stack;
  } finally {
    Error.$preparing = false;
  }
}

function thisCallSite(value) {
  if ($isObject(value) && $native.hasSlot(value, "column")) return value;
  throw typeError("CallSite method expects a call site as receiver");
}

CallSite = {
  $constructor() {
    throw typeError("Constructor CallSite requires 'new'");
  },
};

// Each call shows as a strict one does in Node: without its function and its receiver.
CallSite.prototype = {
  constructor: CallSite,
  getColumnNumber() {
    return thisCallSite(this).$column;
  },
  getEvalOrigin() {
    return undefined;
  },
  getFileName() {
    return thisCallSite(this).$file;
  },
  getFunction() {
    return undefined;
  },
  getFunctionName() {
    return thisCallSite(this).$name || null;
  },
  getLineNumber() {
    return thisCallSite(this).$line;
  },
  getMethodName() {
    return $native.anyString() || null;
  },
  getPromiseIndex() {
    return null;
  },
  getScriptNameOrSourceURL() {
    return thisCallSite(this).$file;
  },
  getThis() {
    return undefined;
  },
  getTypeName() {
    return $native.anyString() || null;
  },
  isAsync() {
    return $native.anyBoolean();
  },
  isConstructor() {
    return $native.substring(thisCallSite(this).$text, 0, 4) === "new ";
  },
  isEval() {
    return $native.anyBoolean();
  },
  isNative() {
    return false;
  },
  isPromiseAll() {
    return $native.anyBoolean();
  },
  isToplevel() {
    return !$native.anyBoolean();
  },
  toString() {
    return thisCallSite(this).$text;
  },
  $absent: `getEnclosingColumnNumber() getEnclosingLineNumber() getPosition() getScriptHash()`,
};
