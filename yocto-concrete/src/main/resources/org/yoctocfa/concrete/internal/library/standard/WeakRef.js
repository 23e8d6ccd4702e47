// WeakRef and FinalizationRegistry. A run collects nothing, and an analysis allows that anything goes.

WeakRef = {
  $constructor(target) {
    if (new.target === undefined) throw needsNew("WeakRef");
    if (!canBeHeldWeakly(target)) throw typeError("Invalid WeakRef: " + $native.show(target));
    const reference = $create("WEAK_REF", prototypeFor(new.target, WeakRef.prototype));
    reference.$target = target;
    return reference;
  },
};

WeakRef.prototype = {
  constructor: WeakRef,
  deref() {
    if (!$isKind(this, "WEAK_REF")) throw incompatibleReceiver("WeakRef.prototype.deref", this);
    return $native.anyBoolean() ? undefined : this.$target;
  },
  [Symbol.toStringTag]: "WeakRef", // read-only
};

FinalizationRegistry = {
  $constructor(cleanUp) {
    if (new.target === undefined) throw needsNew("FinalizationRegistry");
    if (typeof cleanUp !== "function") throw typeError("FinalizationRegistry: cleanup must be callable");
    const registry = $create("FINALIZATION_REGISTRY", prototypeFor(new.target, FinalizationRegistry.prototype));
    registry.$cleanUp = cleanUp;
    return registry;
  },
};

FinalizationRegistry.prototype = {
  constructor: FinalizationRegistry,
  register(target, held, token) { // length 2
    if (!$isKind(this, "FINALIZATION_REGISTRY")) throw incompatibleReceiver("FinalizationRegistry.prototype.register", this);
    if (!canBeHeldWeakly(target)) throw typeError("FinalizationRegistry.prototype.register: invalid target");
    if (target === held) throw typeError("FinalizationRegistry.prototype.register: target and holdings must not be same");
    if (token !== undefined) $native.tableInsert(this, checkedToken(token));
    const cleanUp = this.$cleanUp;
    if ($native.inAnalysis()) enqueueTask(() => cleanUp(held));
  },
  unregister(token) {
    if (!$isKind(this, "FINALIZATION_REGISTRY")) throw incompatibleReceiver("FinalizationRegistry.prototype.unregister", this);
    return $native.tableRemove(this, checkedToken(token));
  },
  [Symbol.toStringTag]: "FinalizationRegistry", // read-only
};

function checkedToken(token) {
  if (!canBeHeldWeakly(token)) throw typeError("Invalid unregisterToken ('" + $native.showKey(token) + "')");
  return token;
}
