import { Chalk } from "chalk";
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const chalk = new Chalk({ level: 3 });
  console.log(JSON.stringify(chalk.bold.red(input("stop")) + chalk.hex(input("#33aa55")).underline("go\non")));
} while (process.env.APP_AGAIN);
