// The constructors of typed arrays. $element names the layout of one element in the enum ElementType.

Int8Array = {
  __proto__: TypedArray,
  $name: "Int8Array",
  $element: "INT8",
  $size: 1,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Int8Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 1, // constant
};

Int8Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Int8Array,
  BYTES_PER_ELEMENT: 1, // constant
};

Uint8Array = {
  __proto__: TypedArray,
  $name: "Uint8Array",
  $element: "UINT8",
  $size: 1,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Uint8Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 1, // constant
};

Uint8Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Uint8Array,
  BYTES_PER_ELEMENT: 1, // constant
};

Uint8ClampedArray = {
  __proto__: TypedArray,
  $name: "Uint8ClampedArray",
  $element: "UINT8_CLAMPED",
  $size: 1,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Uint8ClampedArray, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 1, // constant
};

Uint8ClampedArray.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Uint8ClampedArray,
  BYTES_PER_ELEMENT: 1, // constant
};

Int16Array = {
  __proto__: TypedArray,
  $name: "Int16Array",
  $element: "INT16",
  $size: 2,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Int16Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 2, // constant
};

Int16Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Int16Array,
  BYTES_PER_ELEMENT: 2, // constant
};

Uint16Array = {
  __proto__: TypedArray,
  $name: "Uint16Array",
  $element: "UINT16",
  $size: 2,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Uint16Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 2, // constant
};

Uint16Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Uint16Array,
  BYTES_PER_ELEMENT: 2, // constant
};

Int32Array = {
  __proto__: TypedArray,
  $name: "Int32Array",
  $element: "INT32",
  $size: 4,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Int32Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 4, // constant
};

Int32Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Int32Array,
  BYTES_PER_ELEMENT: 4, // constant
};

Uint32Array = {
  __proto__: TypedArray,
  $name: "Uint32Array",
  $element: "UINT32",
  $size: 4,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Uint32Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 4, // constant
};

Uint32Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Uint32Array,
  BYTES_PER_ELEMENT: 4, // constant
};

Float32Array = {
  __proto__: TypedArray,
  $name: "Float32Array",
  $element: "FLOAT32",
  $size: 4,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Float32Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 4, // constant
};

Float32Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Float32Array,
  BYTES_PER_ELEMENT: 4, // constant
};

Float64Array = {
  __proto__: TypedArray,
  $name: "Float64Array",
  $element: "FLOAT64",
  $size: 8,
  $isBig: false,
  $constructor(source, offset, length) {
    return constructTypedArray(Float64Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 8, // constant
};

Float64Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: Float64Array,
  BYTES_PER_ELEMENT: 8, // constant
};

BigInt64Array = {
  __proto__: TypedArray,
  $name: "BigInt64Array",
  $element: "BIG_INT64",
  $size: 8,
  $isBig: true,
  $constructor(source, offset, length) {
    return constructTypedArray(BigInt64Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 8, // constant
};

BigInt64Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: BigInt64Array,
  BYTES_PER_ELEMENT: 8, // constant
};

BigUint64Array = {
  __proto__: TypedArray,
  $name: "BigUint64Array",
  $element: "BIG_UINT64",
  $size: 8,
  $isBig: true,
  $constructor(source, offset, length) {
    return constructTypedArray(BigUint64Array, new.target, source, offset, length);
  },
  BYTES_PER_ELEMENT: 8, // constant
};

BigUint64Array.prototype = {
  __proto__: TypedArray.prototype,
  constructor: BigUint64Array,
  BYTES_PER_ELEMENT: 8, // constant
};
