// Symbol, the well-known symbols and the registry.

Symbol = {
  $constructor(description) { // length 0
    if (new.target !== undefined) throw typeError("Symbol is not a constructor");
    return $newSymbol(description === undefined ? undefined : $toString(description));
  },
  for(key) {
    const name = $toString(key);
    if (!$hasOwn(symbolRegistry, name)) $defineValue(symbolRegistry, name, $newSymbol(name), true, true, true);
    return $ownValue(symbolRegistry, name);
  },
  keyFor(symbol) {
    if (typeof symbol !== "symbol") throw typeError($native.showKey(symbol) + " is not a symbol");
    return isRegistered(symbol) ? symbol.$description : undefined;
  },
  asyncIterator: $symbol, // constant
  hasInstance: $symbol, // constant
  isConcatSpreadable: $symbol, // constant
  iterator: $symbol, // constant
  match: $symbol, // constant
  matchAll: $symbol, // constant
  replace: $symbol, // constant
  search: $symbol, // constant
  species: $symbol, // constant
  split: $symbol, // constant
  toPrimitive: $symbol, // constant
  toStringTag: $symbol, // constant
  unscopables: $symbol, // constant
  dispose: $symbol, // constant
  asyncDispose: $symbol, // constant
};

Symbol.prototype = {
  constructor: Symbol,
  toString() {
    return symbolText(thisSymbol(this));
  },
  valueOf() {
    return thisSymbol(this);
  },
  get description() {
    return thisSymbol(this).$description;
  },
  [Symbol.toStringTag]: "Symbol", // read-only
  [Symbol.toPrimitive](hint) { // read-only
    return thisSymbol(this);
  },
};

symbolRegistry = {
  __proto__: null,
  "nodejs.util.inspect.custom": nodeSymbols.inspect,
  "nodejs.util.promisify.custom": nodeSymbols.promisify,
  "nodejs.rejection": nodeSymbols.rejection,
};

// The registered symbols by which a program adapts Node's modules.
nodeSymbols = {
  inspect: $symbol("nodejs.util.inspect.custom"),
  promisify: $symbol("nodejs.util.promisify.custom"),
  rejection: $symbol("nodejs.rejection"),
};

function isRegistered(symbol) {
  const name = symbol.$description;
  return name !== undefined && symbolRegistry[name] === symbol;
}

function thisSymbol(value) {
  if (typeof value === "symbol") return value;
  if ($isKind(value, "SYMBOL")) return value.$value;
  throw typeError("Symbol.prototype.valueOf requires that 'this' be a Symbol");
}

function symbolText(symbol) {
  return "Symbol(" + (symbol.$description ?? "") + ")";
}
