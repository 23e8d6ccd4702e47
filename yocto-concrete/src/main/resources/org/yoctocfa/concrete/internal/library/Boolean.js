// Boolean and Boolean.prototype.

Boolean = {
  $constructor(value) {
    return new.target === undefined ? !!value : newWrapper(!!value, new.target);
  },
};

Boolean.prototype = {
  $kind: "BOOLEAN",
  $value: false,
  constructor: Boolean,
  toString() {
    return thisBoolean(this) ? "true" : "false";
  },
  valueOf() {
    return thisBoolean(this);
  },
};

function thisBoolean(value) {
  if (typeof value === "boolean") return value;
  if ($isKind(value, "BOOLEAN")) return value.$value;
  throw typeError("Boolean.prototype.valueOf requires that 'this' be a Boolean");
}
