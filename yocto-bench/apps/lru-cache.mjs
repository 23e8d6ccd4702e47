import { LRUCache } from "lru-cache";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const cache = new LRUCache({ max: 2, dispose: (value, key) => console.log("drop", key), fetchMethod: async (key) => key.length });
  cache.set(input("a"), 1).set("b", 2).set("c", 3);
  console.log([...cache.keys()].join(), await cache.fetch("four"));
} while (process.env.APP_AGAIN);
