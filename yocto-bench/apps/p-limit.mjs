import pLimit from "p-limit";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const limit = pLimit(2);
  const slowly = (text) => new Promise((resolve) => setTimeout(resolve, 1, text.length));
  console.log(await Promise.all([input("tea"), "rice", "bread"].map((text) => limit(slowly, text))), limit.pendingCount);
} while (process.env.APP_AGAIN);
