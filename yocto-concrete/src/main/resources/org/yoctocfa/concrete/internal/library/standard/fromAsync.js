// Array.fromAsync.

function arrayFromAsync(species, items, mapper, receiver) {
  return (async () => {
    if (mapper !== undefined && typeof mapper !== "function") throw notAFunction(mapper);
    const asynchronous = items[Symbol.asyncIterator];
    const synchronous = asynchronous == null ? items[Symbol.iterator] : undefined;
    let count = 0;
    let result;
    const map = (item) => (mapper === undefined ? item : $call(mapper, receiver, item, count));
    const add = (item) => addElement(result, species, count++, item);
    if (asynchronous == null && synchronous == null) {
      const list = $toObject(items);
      const length = lengthOf(list);
      result = species === undefined ? arrayFor(list, length) : new species(length);
      while (count < length) add(await map(await list[count]));
    } else {
      if (typeof (asynchronous ?? synchronous) !== "function") throw notAFunction(asynchronous ?? synchronous);
      result = species === undefined ? [] : new species();
      // The methods have been looked up, and must not be again.
      if (asynchronous == null) {
        for (const each of { __proto__: null, [Symbol.iterator]: () => $call(synchronous, items) }) add(await map(await each));
      } else {
        for await (const item of { __proto__: null, [Symbol.asyncIterator]: () => $call(asynchronous, items) }) {
          add(mapper === undefined ? item : await map(item));
        }
      }
    }
    if (species !== undefined) result.length = count;
    return result;
  })();
}
