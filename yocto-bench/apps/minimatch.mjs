import { minimatch } from "minimatch";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  console.log(minimatch(input("src/a/b.js"), input("src/**/*.{js,ts}")), ["a.md", "b.txt"].filter(minimatch.filter("+(a|c).*")).join());
} while (process.env.APP_AGAIN);
