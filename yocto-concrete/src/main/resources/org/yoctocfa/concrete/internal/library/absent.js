// The standard's and Node's built-ins that are not modelled. They exist, so that `typeof` and
// `instanceof` tell the truth. To call one, or to read or write a value, is `$unmodelled`.
//
// `new` makes the object a constructor and `()` a function; `name()` is a method, `name` a value.
// `<Parent` gives the prototype, and `@` a `Symbol.toStringTag`.

Date.prototype = $absent`toString() toDateString() toTimeString() toISOString() toUTCString()
  toGMTString() getDate() setDate() getDay() getFullYear() setFullYear() getHours() setHours()
  getMilliseconds() setMilliseconds() getMinutes() setMinutes() getMonth() setMonth()
  getSeconds() setSeconds() getTime() setTime() getTimezoneOffset() getUTCDate() setUTCDate()
  getUTCDay() getUTCFullYear() setUTCFullYear() getUTCHours() setUTCHours() getUTCMilliseconds()
  setUTCMilliseconds() getUTCMinutes() setUTCMinutes() getUTCMonth() setUTCMonth()
  getUTCSeconds() setUTCSeconds() valueOf() getYear() setYear() toJSON() toLocaleString()
  toLocaleDateString() toLocaleTimeString()`;
eval = $absent`()`;
Promise = $absent`new all() allSettled() any() race() resolve() reject()`;
Promise.prototype = $absent`@ then() catch() finally()`;
Intl = $absent`@ getCanonicalLocales() supportedValuesOf() DateTimeFormat NumberFormat Collator
  PluralRules RelativeTimeFormat ListFormat Locale DisplayNames Segmenter`;
ArrayBuffer = $absent`new isView()`;
ArrayBuffer.prototype = $absent`@ byteLength slice() maxByteLength resizable resize()`;
TypedArray = $absent`new BYTES_PER_ELEMENT of() from()`;
TypedArray.prototype = $absent`BYTES_PER_ELEMENT buffer byteLength byteOffset length entries()
  keys() values() at() copyWithin() every() fill() filter() find() findIndex() findLast()
  findLastIndex() forEach() includes() indexOf() join() lastIndexOf() map() reverse() reduce()
  reduceRight() set() slice() some() sort() subarray() toLocaleString() toString() toReversed()
  toSorted() with()`;
Uint8Array = $absent`new <TypedArray`;
Uint8Array.prototype = $absent`<TypedArray.prototype`;
Int8Array = $absent`new <TypedArray`;
Int8Array.prototype = $absent`<TypedArray.prototype`;
Uint16Array = $absent`new <TypedArray`;
Uint16Array.prototype = $absent`<TypedArray.prototype`;
Int16Array = $absent`new <TypedArray`;
Int16Array.prototype = $absent`<TypedArray.prototype`;
Uint32Array = $absent`new <TypedArray`;
Uint32Array.prototype = $absent`<TypedArray.prototype`;
Int32Array = $absent`new <TypedArray`;
Int32Array.prototype = $absent`<TypedArray.prototype`;
Float32Array = $absent`new <TypedArray`;
Float32Array.prototype = $absent`<TypedArray.prototype`;
Float64Array = $absent`new <TypedArray`;
Float64Array.prototype = $absent`<TypedArray.prototype`;
Uint8ClampedArray = $absent`new <TypedArray`;
Uint8ClampedArray.prototype = $absent`<TypedArray.prototype`;
BigUint64Array = $absent`new <TypedArray`;
BigUint64Array.prototype = $absent`<TypedArray.prototype`;
BigInt64Array = $absent`new <TypedArray`;
BigInt64Array.prototype = $absent`<TypedArray.prototype`;
DataView = $absent`new`;
DataView.prototype = $absent`@ buffer byteLength byteOffset getInt8() setInt8() getUint8()
  setUint8() getInt16() setInt16() getUint16() setUint16() getInt32() setInt32() getUint32()
  setUint32() getFloat32() setFloat32() getFloat64() setFloat64() getBigInt64() setBigInt64()
  getBigUint64() setBigUint64()`;
BigInt = {
  $constructor(value) {
    // No object comes of it: an unknown one would be handed all that its holders are given.
    const result = $unmodelled("BigInt", toPrimitiveNumber(value));
    if ($isObject(result)) throw result;
    return result;
  },
  $absent: `asUintN() asIntN()`,
};
BigInt.prototype = $absent`toLocaleString() toString() valueOf()`;
FinalizationRegistry = $absent`new`;
FinalizationRegistry.prototype = $absent`register() unregister()`;
WeakRef = $absent`new`;
WeakRef.prototype = $absent`deref()`;
SharedArrayBuffer = $absent`new`;
SharedArrayBuffer.prototype = $absent`byteLength slice() maxByteLength growable grow()`;
Atomics = $absent`@ load() store() add() sub() and() or() xor() exchange() compareExchange()
  isLockFree() wait() waitAsync() notify()`;
WebAssembly = $absent`@ compile() validate() instantiate() compileStreaming() instantiateStreaming()
  Module Instance Table Memory Global Tag Exception CompileError LinkError RuntimeError`;
process = $absent`@ version versions arch platform release moduleLoadList binding() domain exitCode
  config dlopen() uptime() getActiveResourcesInfo() reallyExit() loadEnvFile() cpuUsage()
  resourceUsage() memoryUsage() constrainedMemory() availableMemory() kill() exit() hrtime()
  openStdin() getuid() geteuid() getgid() getegid() getgroups() allowedNodeEnvironmentFlags assert()
  features setUncaughtExceptionCaptureCallback() hasUncaughtExceptionCaptureCallback() emitWarning()
  nextTick() sourceMapsEnabled setSourceMapsEnabled() getBuiltinModule() stdout stdin stderr abort()
  umask() chdir() cwd() initgroups() setgroups() setegid() seteuid() setgid() setuid() env title
  argv execArgv pid ppid execPath debugPort argv0 report mainModule setMaxListeners()
  getMaxListeners() emit() addListener() on() prependListener() once() prependOnceListener()
  removeListener() off() removeAllListeners() listeners() rawListeners() listenerCount()
  eventNames()`;
Buffer = $absent`new poolSize from() copyBytesFrom() of() alloc() allocUnsafe() allocUnsafeSlow()
  isBuffer() compare() isEncoding() concat() byteLength() BYTES_PER_ELEMENT`;
Buffer.prototype = $absent`readBigUInt64LE() readBigUInt64BE() readBigUint64LE() readBigUint64BE()
  readBigInt64LE() readBigInt64BE() writeBigUInt64LE() writeBigUInt64BE() writeBigUint64LE()
  writeBigUint64BE() writeBigInt64LE() writeBigInt64BE() readUIntLE() readUInt32LE() readUInt16LE()
  readUInt8() readUIntBE() readUInt32BE() readUInt16BE() readUintLE() readUint32LE() readUint16LE()
  readUint8() readUintBE() readUint32BE() readUint16BE() readIntLE() readInt32LE() readInt16LE()
  readInt8() readIntBE() readInt32BE() readInt16BE() writeUIntLE() writeUInt32LE() writeUInt16LE()
  writeUInt8() writeUIntBE() writeUInt32BE() writeUInt16BE() writeUintLE() writeUint32LE()
  writeUint16LE() writeUint8() writeUintBE() writeUint32BE() writeUint16BE() writeIntLE()
  writeInt32LE() writeInt16LE() writeInt8() writeIntBE() writeInt32BE() writeInt16BE() readFloatLE()
  readFloatBE() readDoubleLE() readDoubleBE() writeFloatLE() writeFloatBE() writeDoubleLE()
  writeDoubleBE() asciiSlice() base64Slice() base64urlSlice() latin1Slice() hexSlice() ucs2Slice()
  utf8Slice() asciiWrite() base64Write() base64urlWrite() latin1Write() hexWrite() ucs2Write()
  utf8Write() parent offset copy() toString() equals() inspect() compare() indexOf() lastIndexOf()
  includes() fill() write() toJSON() subarray() slice() swap16() swap32() swap64() toLocaleString()
  BYTES_PER_ELEMENT buffer byteLength byteOffset length entries() keys() values() at() copyWithin()
  every() filter() find() findIndex() findLast() findLastIndex() forEach() join() map() reverse()
  reduce() reduceRight() set() some() sort() toReversed() toSorted() with()`;
URL = $absent`new parse() canParse() createObjectURL() revokeObjectURL()`;
URL.prototype = $absent`toString() href origin protocol username password host hostname port
  pathname search searchParams hash toJSON()`;
URLSearchParams = $absent`new`;
URLSearchParams.prototype = $absent`size append() delete() get() getAll() has() set() sort()
  entries() forEach() keys() values() toString()`;
DOMException = $absent`new INDEX_SIZE_ERR DOMSTRING_SIZE_ERR HIERARCHY_REQUEST_ERR
  WRONG_DOCUMENT_ERR INVALID_CHARACTER_ERR NO_DATA_ALLOWED_ERR NO_MODIFICATION_ALLOWED_ERR
  NOT_FOUND_ERR NOT_SUPPORTED_ERR INUSE_ATTRIBUTE_ERR INVALID_STATE_ERR SYNTAX_ERR
  INVALID_MODIFICATION_ERR NAMESPACE_ERR INVALID_ACCESS_ERR VALIDATION_ERR TYPE_MISMATCH_ERR
  SECURITY_ERR NETWORK_ERR ABORT_ERR URL_MISMATCH_ERR QUOTA_EXCEEDED_ERR TIMEOUT_ERR
  INVALID_NODE_TYPE_ERR DATA_CLONE_ERR`;
DOMException.prototype = $absent`name message code INDEX_SIZE_ERR DOMSTRING_SIZE_ERR
  HIERARCHY_REQUEST_ERR WRONG_DOCUMENT_ERR INVALID_CHARACTER_ERR NO_DATA_ALLOWED_ERR
  NO_MODIFICATION_ALLOWED_ERR NOT_FOUND_ERR NOT_SUPPORTED_ERR INUSE_ATTRIBUTE_ERR INVALID_STATE_ERR
  SYNTAX_ERR INVALID_MODIFICATION_ERR NAMESPACE_ERR INVALID_ACCESS_ERR VALIDATION_ERR
  TYPE_MISMATCH_ERR SECURITY_ERR NETWORK_ERR ABORT_ERR URL_MISMATCH_ERR QUOTA_EXCEEDED_ERR
  TIMEOUT_ERR INVALID_NODE_TYPE_ERR DATA_CLONE_ERR`;
AbortController = $absent`new`;
AbortController.prototype = $absent`signal abort()`;
AbortSignal = $absent`new abort() timeout() any()`;
AbortSignal.prototype = $absent`aborted reason throwIfAborted() onabort addEventListener()
  removeEventListener() dispatchEvent()`;
Event = $absent`new NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE`;
Event.prototype = $absent`initEvent() stopImmediatePropagation() preventDefault() target
  currentTarget srcElement type cancelable defaultPrevented timeStamp composedPath() returnValue
  bubbles composed eventPhase cancelBubble stopPropagation() isTrusted`;
EventTarget = $absent`new`;
EventTarget.prototype = $absent`addEventListener() removeEventListener() dispatchEvent()`;
TextEncoder = $absent`new`;
TextEncoder.prototype = $absent`encoding encode() encodeInto()`;
TextDecoder = $absent`new`;
TextDecoder.prototype = $absent`decode() encoding fatal ignoreBOM`;
TransformStream = $absent`new`;
TransformStream.prototype = $absent`readable writable`;
TransformStreamDefaultController = $absent`new`;
TransformStreamDefaultController.prototype = $absent`desiredSize enqueue() error() terminate()`;
WritableStream = $absent`new`;
WritableStream.prototype = $absent`locked abort() close() getWriter()`;
WritableStreamDefaultController = $absent`new`;
WritableStreamDefaultController.prototype = $absent`signal error()`;
WritableStreamDefaultWriter = $absent`new`;
WritableStreamDefaultWriter.prototype = $absent`closed desiredSize ready abort() close()
  releaseLock() write()`;
ReadableStream = $absent`new from()`;
ReadableStream.prototype = $absent`locked cancel() getReader() pipeThrough() pipeTo() tee()
  values()`;
ReadableStreamDefaultReader = $absent`new`;
ReadableStreamDefaultReader.prototype = $absent`read() releaseLock() closed cancel()`;
ReadableStreamBYOBReader = $absent`new`;
ReadableStreamBYOBReader.prototype = $absent`read() releaseLock() closed cancel()`;
ReadableStreamBYOBRequest = $absent`new`;
ReadableStreamBYOBRequest.prototype = $absent`view respond() respondWithNewView()`;
ReadableByteStreamController = $absent`new`;
ReadableByteStreamController.prototype = $absent`byobRequest desiredSize close() enqueue() error()`;
ReadableStreamDefaultController = $absent`new`;
ReadableStreamDefaultController.prototype = $absent`desiredSize close() enqueue() error()`;
ByteLengthQueuingStrategy = $absent`new`;
ByteLengthQueuingStrategy.prototype = $absent`highWaterMark size`;
CountQueuingStrategy = $absent`new`;
CountQueuingStrategy.prototype = $absent`highWaterMark size`;
TextEncoderStream = $absent`new`;
TextEncoderStream.prototype = $absent`encoding readable writable`;
TextDecoderStream = $absent`new`;
TextDecoderStream.prototype = $absent`encoding fatal ignoreBOM readable writable`;
CompressionStream = $absent`new`;
CompressionStream.prototype = $absent`readable writable`;
DecompressionStream = $absent`new`;
DecompressionStream.prototype = $absent`readable writable`;
BroadcastChannel = $absent`new`;
BroadcastChannel.prototype = $absent`name close() postMessage() ref() unref() onmessage
  onmessageerror addEventListener() removeEventListener() dispatchEvent()`;
MessageChannel = $absent`new`;
MessageChannel.prototype = $absent``;
MessagePort = $absent`new defaultMaxListeners`;
MessagePort.prototype = $absent`postMessage() start() ref() unref() hasRef() onmessage
  onmessageerror close() setMaxListeners() getMaxListeners() eventNames() listenerCount() off()
  removeListener() on() addListener() emit() once() removeAllListeners() addEventListener()
  removeEventListener() dispatchEvent()`;
MessageEvent = $absent`new NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE`;
MessageEvent.prototype = $absent`data origin lastEventId source ports initEvent()
  stopImmediatePropagation() preventDefault() target currentTarget srcElement type cancelable
  defaultPrevented timeStamp composedPath() returnValue bubbles composed eventPhase cancelBubble
  stopPropagation() isTrusted`;
Blob = $absent`new`;
Blob.prototype = $absent`type size slice() arrayBuffer() text() bytes() stream()`;
File = $absent`new`;
File.prototype = $absent`name lastModified type size slice() arrayBuffer() text() bytes() stream()`;
Performance = $absent`new`;
Performance.prototype = $absent`clearMarks() clearMeasures() clearResourceTimings() getEntries()
  getEntriesByName() getEntriesByType() mark() measure() now() setResourceTimingBufferSize()
  timeOrigin toJSON() eventLoopUtilization() nodeTiming markResourceTiming() timerify()
  onresourcetimingbufferfull addEventListener() removeEventListener() dispatchEvent()`;
PerformanceEntry = $absent`new`;
PerformanceEntry.prototype = $absent`name entryType startTime duration toJSON()`;
PerformanceMark = $absent`new`;
PerformanceMark.prototype = $absent`detail toJSON() name entryType startTime duration`;
PerformanceMeasure = $absent`new`;
PerformanceMeasure.prototype = $absent`detail toJSON() name entryType startTime duration`;
PerformanceObserver = $absent`new supportedEntryTypes`;
PerformanceObserver.prototype = $absent`observe() disconnect() takeRecords()`;
PerformanceObserverEntryList = $absent`new`;
PerformanceObserverEntryList.prototype = $absent`getEntries() getEntriesByType()
  getEntriesByName()`;
PerformanceResourceTiming = $absent`new`;
PerformanceResourceTiming.prototype = $absent`name startTime duration initiatorType workerStart
  redirectStart redirectEnd fetchStart domainLookupStart domainLookupEnd connectStart connectEnd
  secureConnectionStart nextHopProtocol requestStart responseStart responseEnd encodedBodySize
  decodedBodySize transferSize toJSON() entryType`;
FormData = $absent`new`;
FormData.prototype = $absent`append() delete() get() getAll() has() set() keys() values() entries()
  forEach()`;
Headers = $absent`new`;
Headers.prototype = $absent`append() delete() get() has() set() getSetCookie() keys() values()
  entries() forEach()`;
Request = $absent`new`;
Request.prototype = $absent`method url headers destination referrer referrerPolicy mode credentials
  cache redirect integrity keepalive isReloadNavigation isHistoryNavigation signal body bodyUsed
  duplex clone() blob() arrayBuffer() text() json() formData() bytes() attribute`;
Response = $absent`new error() json() redirect()`;
Response.prototype = $absent`type url redirected status ok statusText headers body bodyUsed clone()
  blob() arrayBuffer() text() json() formData() bytes()`;
Crypto = $absent`new`;
Crypto.prototype = $absent`subtle getRandomValues() randomUUID()`;
CryptoKey = $absent`new`;
CryptoKey.prototype = $absent`type extractable algorithm usages`;
SubtleCrypto = $absent`new`;
SubtleCrypto.prototype = $absent`encrypt() decrypt() sign() verify() digest() generateKey()
  deriveKey() deriveBits() importKey() exportKey() wrapKey() unwrapKey()`;
CustomEvent = $absent`new NONE CAPTURING_PHASE AT_TARGET BUBBLING_PHASE`;
CustomEvent.prototype = $absent`detail initEvent() stopImmediatePropagation() preventDefault()
  target currentTarget srcElement type cancelable defaultPrevented timeStamp composedPath()
  returnValue bubbles composed eventPhase cancelBubble stopPropagation() isTrusted`;
clearImmediate = $absent`()`;
setImmediate = $absent`()`;
clearInterval = $absent`()`;
clearTimeout = $absent`()`;
setInterval = $absent`()`;
setTimeout = $absent`()`;
queueMicrotask = $absent`()`;
structuredClone = $absent`()`;
atob = $absent`()`;
btoa = $absent`()`;
performance = $absent`clearMarks() clearMeasures() clearResourceTimings() getEntries()
  getEntriesByName() getEntriesByType() mark() measure() now() setResourceTimingBufferSize()
  timeOrigin toJSON() eventLoopUtilization() nodeTiming markResourceTiming() timerify()
  onresourcetimingbufferfull addEventListener() removeEventListener() dispatchEvent()`;
fetch = $absent`()`;
crypto = $absent`subtle getRandomValues() randomUUID()`;
