const fs = require("fs-extra");
const os = require("os");
const path = require("path");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  async function main() {
    const folder = await fs.mkdtemp(path.join(os.tmpdir(), "app-"));
    await fs.outputJson(path.join(folder, "a/settings.json"), { name: input("tea") });
    await fs.copy(path.join(folder, "a"), path.join(folder, "b"), { filter: (file) => !file.endsWith(".tmp") });
    console.log((await fs.readJson(path.join(folder, "b/settings.json"))).name);
    await fs.remove(folder);
  }
  main();
} while (process.env.APP_AGAIN);
