// DOMException, the error of the web's interfaces.

DOMException = {
  $constructor(message = "", options = "Error") { // length 0
    if (new.target === undefined) throw classNeedsNew("DOMException");
    const error = $create("ERROR", prototypeFor(new.target, DOMException.prototype));
    error.$exceptionMessage = $toString(message);
    error.$exceptionName = $toString($isObject(options) ? (options.name ?? "Error") : options);
    captureStack(error, undefined);
    if ($isObject(options) && "cause" in options) $defineValue(error, "cause", options.cause, true, false, true);
    return error;
  },
};

DOMException.prototype = {
  __proto__: Error.prototype,
  constructor: DOMException,
  get name() {
    return this.$exceptionName;
  },
  get message() {
    return this.$exceptionMessage;
  },
  get code() {
    return exceptionCodes[this.$exceptionName] ?? 0;
  },
  [Symbol.toStringTag]: "DOMException", // read-only
};

exceptionCodes = {
  __proto__: null,
  IndexSizeError: 1,
  DOMStringSizeError: 2,
  HierarchyRequestError: 3,
  WrongDocumentError: 4,
  InvalidCharacterError: 5,
  NoDataAllowedError: 6,
  NoModificationAllowedError: 7,
  NotFoundError: 8,
  NotSupportedError: 9,
  InUseAttributeError: 10,
  InvalidStateError: 11,
  SyntaxError: 12,
  InvalidModificationError: 13,
  NamespaceError: 14,
  InvalidAccessError: 15,
  ValidationError: 16,
  TypeMismatchError: 17,
  SecurityError: 18,
  NetworkError: 19,
  AbortError: 20,
  URLMismatchError: 21,
  QuotaExceededError: 22,
  TimeoutError: 23,
  InvalidNodeTypeError: 24,
  DataCloneError: 25,
};
