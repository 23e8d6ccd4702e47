// node:os. A run is on one made-up Linux machine; an analysis allows for any.

node:os = {
  arch() { // enumerable
    return hostText("x64");
  },
  availableParallelism() { // enumerable
    return hostNumber(1);
  },
  cpus() { // enumerable
    const cpus = [];
    for (let i = hostNumber(1); i > 0; i--) {
      const time = hostNumber(0);
      const times = { user: time, nice: time, sys: time, idle: time, irq: time };
      $append(cpus, { model: hostText("Virtual"), speed: hostNumber(1000), times });
    }
    return cpus;
  },
  endianness() { // enumerable
    return $native.anyBoolean() ? "BE" : "LE";
  },
  freemem() { // enumerable
    return hostNumber(1073741824);
  },
  getPriority() { // enumerable, length 1
    return hostNumber(0);
  },
  homedir() { // enumerable
    return hostText("/home/user");
  },
  hostname() { // enumerable
    return hostText("localhost");
  },
  loadavg() { // enumerable
    return [hostNumber(0), hostNumber(0), hostNumber(0)];
  },
  networkInterfaces() { // enumerable
    const interfaces = {};
    while ($native.anyBoolean()) {
      const text = $native.anyString();
      const addresses = [];
      do {
        const address = { address: text, netmask: text, family: text, mac: text, internal: $native.anyBoolean(), cidr: text };
        if ($native.anyBoolean()) address.scopeid = $native.anyNumber();
        $append(addresses, address);
      } while ($native.anyBoolean());
      $defineValue(interfaces, text, addresses, true, true, true);
    }
    return interfaces;
  },
  platform() { // enumerable
    return hostText("linux");
  },
  release() { // enumerable
    return hostText("6.0.0");
  },
  setPriority() { // enumerable, length 2
    touchWorld("node:os.setPriority");
  },
  tmpdir() { // enumerable
    return hostText("/tmp");
  },
  totalmem() { // enumerable
    return hostNumber(2147483648);
  },
  type() { // enumerable
    return hostText("Linux");
  },
  userInfo(options) { // enumerable
    if (options?.encoding === "buffer") return $unmodelled("node:os.userInfo with buffers");
    const shell = $native.anyBoolean() ? null : hostText("/bin/sh");
    const [uid, gid] = [hostNumber(1000), hostNumber(1000)];
    return { __proto__: null, uid, gid, username: hostText("user"), homedir: hostText("/home/user"), shell };
  },
  uptime() { // enumerable
    return hostNumber(1);
  },
  version() { // enumerable
    return hostText("#1");
  },
  machine() { // enumerable
    return hostText("x86_64");
  },
  get EOL() { // enumerable
    return $native.anyBoolean() ? "\r\n" : "\n";
  },
  get devNull() { // enumerable
    return hostText("/dev/null");
  },
};

function hostNumber(inRun) {
  return $native.inAnalysis() ? $native.anyNumber() : inRun;
}
