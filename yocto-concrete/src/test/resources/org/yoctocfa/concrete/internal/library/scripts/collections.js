const scrambled = Array.from({ length: 200 }, (unused, i) => ({ i, key: (i * 7) % 5 }));
show(
  () => [[3, 1, 10, 2].sort(), [3, 1, 10, 2].sort((a, b) => a > b), [undefined, 2, , 1].sort()],
  () => scrambled.sort((a, b) => a.key - b.key).every((x, i, all) => all[i - 1]?.key !== x.key || all[i - 1].i < x.i),
  () => [[1, [2, [3]]].flat(), [1, 2, 3].toSpliced(1, 1, "x"), [1, 2, 3, 4].copyWithin(1, 0, 3)],
  () => {
    const array = [1];
    array.push(array);
    return array.join("-");
  },
  () => {
    // An iterator sees what is added, and survives the deletion of most entries.
    const map = new Map(Array.from({ length: 10 }, (unused, i) => [i, i]));
    const seen = [];
    for (const [key] of map) {
      seen.push(key);
      if (key === 0) for (let i = 0; i < 9; i++) map.delete(i);
      if (key === 9) map.set("late", 0);
    }
    return [seen, map];
  },
  () => {
    // Once a callback has shortened an array, its prototype's elements show through.
    const array = Object.setPrototypeOf([1, 2], ["a", "b"]);
    return array.map((element) => (array.pop(), element));
  },
  () => Object.prototype.toString.call(process),
  () => new Set([0, -0, NaN, NaN, "0"]),
  () => {
    function Pair(a, b) {
      this.both = [a, b];
    }
    const Bound = Pair.bind(null, 1);
    return [new Bound(2), new Pair() instanceof Bound, Bound.name, Bound.length];
  },
  () => [typeof Promise.all, typeof process, typeof Uint8Array.from, {} instanceof Date],
);
