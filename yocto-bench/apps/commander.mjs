import { Command } from "commander";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const program = new Command("pack").version("1.0.0");
  program.command("add <file>").option("-l, --level <n>", "effort", (text) => Number(text), 1).action((file, options) => console.log(file, options.level));
  program.parse(input("add notes.txt --level 9").split(" "), { from: "user" });
} while (process.env.APP_AGAIN);
