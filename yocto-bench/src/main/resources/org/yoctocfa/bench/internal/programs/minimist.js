var options = library(["build", "-j4", "--no-color", "--out.dir=dist", "-v", "--", "extra"], {
  alias: { j: "jobs" },
  boolean: ["v"],
  default: { mode: "fast" },
});
console.log(options.jobs, options.color, options.out.dir, options.mode, options._.join(" "));
