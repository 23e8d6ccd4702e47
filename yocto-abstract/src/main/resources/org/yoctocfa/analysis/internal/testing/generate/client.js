function (...handed) {
  if ($native.inAnalysis()) return $unmodelled("unknown", this, handed);

  // Unknown code that does at random whatever the analysis allows it. A call with a number for its
  // receiver gives a constructor.
  const self = $callee();
  self.$play ??= (() => {
    const NAMES = ["a", "b", "c", "m", "length", "prototype", "valueOf", 0, 1, Symbol.iterator, Symbol.toPrimitive];
    const PRIMITIVES = [undefined, null, true, 0, 7.5, "a", "text", Symbol("foreign"), Symbol.iterator];
    const METHODS = [
      $intrinsic("Array.prototype.push"), $intrinsic("Array.prototype.shift"), $intrinsic("Array.prototype.forEach"),
      $intrinsic("Map.prototype.set"), $intrinsic("Map.prototype.forEach"), $intrinsic("Map.prototype.clear"),
      $intrinsic("Set.prototype.add"), $intrinsic("Set.prototype.forEach"), $intrinsic("Promise.prototype.then"),
      $intrinsic("ArrayIteratorPrototype.next"),
    ];
    const objects = [];
    const primitives = [];
    let state = 1;
    let actionsLeft = 80;

    const below = (bound) => {
      state = (state * 16807) % 2147483647;
      return state % bound;
    };
    const oneOf = (list) => $ownValue(list, below(list.length));
    const keep = (value) => {
      if (typeof value === "number" && value > 0 && value < 10) state = (state + ((value * 100) | 0)) % 2147483646 + 1;
      if (!$isObject(value)) $append(primitives, value);
      else if (value === globalThis) useGlobals();
      else if (!standsForBuiltIn(value)) $append(objects, value);
    };
    // A change to a proxy may be one to its target.
    const standsForBuiltIn = (object) => ($isKind(object, "PROXY") ? standsForBuiltIn(object.$target) : $native.isBuiltIn(object));
    // Only the program's own variables, whose names start with x, are no built-ins.
    const useGlobals = () => {
      const names = $enumerableNames(globalThis);
      const name = oneOf(names);
      if ($native.charAt(name, 0) !== "x" || $isAccessor(globalThis, name) || !$isWritable(globalThis, name)) return;
      const old = $ownValue(globalThis, name);
      if (old !== globalThis) keep(old);
      if (below(3) === 0) globalThis[name] = anyValue();
    };
    const newFunction = () => {
      const made = function (...values) {
        keep(this);
        keep(new.target);
        const result = turn(values);
        if (new.target === undefined || ($isObject(result) && below(3) === 0)) return result;
        const instance = $create("OBJECT", prototypeFor(new.target, Object.prototype));
        keep(instance);
        return instance;
      };
      $defineValue(made, "prototype", {}, true, false, false);
      return made;
    };
    const anyValue = () => {
      const choice = below(10);
      if (choice < 4 && objects.length > 0) return oneOf(objects);
      if (choice < 6) return newFunction();
      if (choice === 6) return below(2) === 0 ? { a: anyValue() } : [anyValue()];
      return choice === 7 && primitives.length > 0 ? oneOf(primitives) : oneOf(PRIMITIVES);
    };
    const keyOf = (object) => {
      const keys = ownKeys(object);
      return keys.length > 0 && below(4) > 0 ? oneOf(keys) : oneOf(NAMES);
    };
    const act = (object) => {
      const choice = below(20);
      if (typeof object === "function" && choice < 9) keep($call(object, anyValue(), anyValue(), anyValue()));
      else if (typeof object === "function" && choice < 12) keep(new object(anyValue(), anyValue()));
      else if (choice < 5) keep(object[keyOf(object)]);
      else if (choice < 8) callMethod(object, object[keyOf(object)]);
      else if (choice < 10) keep($call(oneOf(METHODS), object, anyValue(), anyValue()));
      else if (choice < 15) object[keyOf(object)] = anyValue();
      else if (choice === 15) delete object[keyOf(object)];
      else if (choice === 16) keep($getPrototype(object));
      else if (choice === 17) define(object, keyOf(object), accessorRecord(newFunction(), newFunction(), true, true));
      else if (choice === 18) changePrototype(object, below(2) === 0 ? oneOf(objects) : null);
      else restrict(object, below(2) === 0);
    };
    const callMethod = (object, method) => {
      keep(method);
      if (typeof method === "function" && !$native.isBuiltIn(method)) keep($call(method, object, anyValue()));
    };
    const actSome = () => {
      for (let count = below(7); count > 0 && actionsLeft > 0 && objects.length > 0; count--) {
        actionsLeft--;
        try {
          // What it has got last is the likeliest to be used.
          act(below(2) === 0 ? $ownValue(objects, objects.length - 1) : oneOf(objects));
        } catch (exception) {
          keep(exception);
        }
      }
    };
    const turn = (values) => {
      for (let i = 0; i < values.length; i++) keep($ownValue(values, i));
      if (actionsLeft > 0 && below(3) === 0) (below(2) === 0 ? enqueueMicrotask : enqueueTask)(() => actSome());
      actSome();
      if (below(40) === 0) throw anyValue();
      return anyValue();
    };
    return (receiver, values) => {
      keep(receiver);
      return typeof receiver === "number" ? newFunction() : turn(values);
    };
  })();
  return self.$play(this, handed);
}
