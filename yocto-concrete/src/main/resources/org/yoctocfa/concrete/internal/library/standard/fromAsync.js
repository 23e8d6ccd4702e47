// Array.fromAsync.

function arrayFromAsync(species, items, mapper, receiver) {
  return (async () => {
    if (mapper !== undefined && typeof mapper !== "function") throw notAFunction(mapper);
    const asynchronous = items[Symbol.asyncIterator];
    const synchronous = asynchronous == null ? items[Symbol.iterator] : undefined;
    let count = 0;
    let result;
    if (asynchronous == null && synchronous == null) {
      const list = $toObject(items);
      const length = lengthOf(list);
      result = species === undefined ? arrayFor(list, length) : new species(length);
      for (; count < length; count++) {
        const item = await list[count];
        addElement(result, species, count, mapper === undefined ? item : await $call(mapper, receiver, item, count));
      }
    } else {
      if (typeof (asynchronous ?? synchronous) !== "function") throw notAFunction(asynchronous ?? synchronous);
      result = species === undefined ? [] : new species();
      // The methods have been looked up, and must not be again.
      const iterable = asynchronous == null
        ? { __proto__: null, [Symbol.iterator]: () => $call(synchronous, items) }
        : { __proto__: null, [Symbol.asyncIterator]: () => $call(asynchronous, items) };
      for await (const item of iterable) {
        addElement(result, species, count, mapper === undefined ? item : await $call(mapper, receiver, item, count));
        count++;
      }
    }
    if (species !== undefined) result.length = count;
    return result;
  })();
}
