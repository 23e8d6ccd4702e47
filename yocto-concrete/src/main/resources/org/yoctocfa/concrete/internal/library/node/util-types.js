// node:util/types.

node:util/types = {
  isDate(value) { // enumerable
    return $isKind(value, "DATE");
  },
  isArgumentsObject(value) { // enumerable
    return $isKind(value, "ARGUMENTS");
  },
  isBigIntObject(value) { // enumerable
    return $isKind(value, "BIGINT");
  },
  isBooleanObject(value) { // enumerable
    return $isKind(value, "BOOLEAN");
  },
  isNumberObject(value) { // enumerable
    return $isKind(value, "NUMBER");
  },
  isStringObject(value) { // enumerable
    return $isKind(value, "STRING");
  },
  isSymbolObject(value) { // enumerable
    return $isKind(value, "SYMBOL");
  },
  isNativeError(value) { // enumerable
    return $isKind(value, "ERROR");
  },
  isRegExp(value) { // enumerable
    return $isKind(value, "REGEXP");
  },
  isPromise(value) { // enumerable
    return $isKind(value, "PROMISE");
  },
  isMap(value) { // enumerable
    return $isKind(value, "MAP");
  },
  isSet(value) { // enumerable
    return $isKind(value, "SET");
  },
  isMapIterator(value) { // enumerable
    return $isKind(value, "MAP_ITERATOR");
  },
  isSetIterator(value) { // enumerable
    return $isKind(value, "SET_ITERATOR");
  },
  isWeakMap(value) { // enumerable
    return $isKind(value, "WEAK_MAP");
  },
  isWeakSet(value) { // enumerable
    return $isKind(value, "WEAK_SET");
  },
  isArrayBuffer(value) { // enumerable
    return $isKind(value, "ARRAY_BUFFER");
  },
  isDataView(value) { // enumerable
    return $isKind(value, "DATA_VIEW");
  },
  isSharedArrayBuffer(value) { // enumerable
    return $isKind(value, "SHARED_ARRAY_BUFFER");
  },
  isProxy(value) { // enumerable
    return $isKind(value, "PROXY");
  },
  isTypedArray(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY");
  },
  isExternal(value) { // enumerable
    return false;
  },
  isGeneratorObject(value) { // enumerable
    return $isKind(value, "GENERATOR") || $isKind(value, "ASYNC_GENERATOR");
  },
  isAnyArrayBuffer(value) { // enumerable
    return $isKind(value, "ARRAY_BUFFER") || $isKind(value, "SHARED_ARRAY_BUFFER");
  },
  isArrayBufferView(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") || $isKind(value, "DATA_VIEW");
  },
  isBoxedPrimitive(value) { // enumerable
    return isBoxed(value);
  },
  isAsyncFunction(value) { // enumerable
    return isFunctionOf(value, AsyncFunction) || isFunctionOf(value, AsyncGeneratorFunction);
  },
  isGeneratorFunction(value) { // enumerable
    return isFunctionOf(value, GeneratorFunction) || isFunctionOf(value, AsyncGeneratorFunction);
  },
  isModuleNamespaceObject(value) { // enumerable
    return $isObject(value) && $getPrototype(value) === null && !$isExtensible(value) && value[Symbol.toStringTag] === "Module";
  },
  isUint8Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Uint8Array;
  },
  isUint8ClampedArray(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Uint8ClampedArray;
  },
  isUint16Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Uint16Array;
  },
  isUint32Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Uint32Array;
  },
  isInt8Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Int8Array;
  },
  isInt16Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Int16Array;
  },
  isInt32Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Int32Array;
  },
  isFloat32Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Float32Array;
  },
  isFloat64Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === Float64Array;
  },
  isBigInt64Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === BigInt64Array;
  },
  isBigUint64Array(value) { // enumerable
    return $isKind(value, "TYPED_ARRAY") && value.$type === BigUint64Array;
  },
};

function isBoxed(value) {
  if ($isKind(value, "NUMBER") || $isKind(value, "STRING") || $isKind(value, "BOOLEAN")) return true;
  return $isKind(value, "SYMBOL") || $isKind(value, "BIGINT");
}

function isFunctionOf(value, constructor) {
  return typeof value === "function" && !$isKind(value, "PROXY") && $getPrototype(value) === constructor.prototype;
}
