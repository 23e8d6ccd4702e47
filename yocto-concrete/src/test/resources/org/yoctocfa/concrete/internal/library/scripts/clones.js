const shared = { n: 1 };
const cyclic = { shared, list: [shared, , -0], get late() { return "read"; }, [Symbol("left out")]: 1 };
cyclic.self = cyclic;
show(
  () => structuredClone(cyclic),
  () => {
    const clone = structuredClone(cyclic);
    return [clone !== cyclic, clone.self === clone, clone.shared === clone.list[0], clone.shared !== shared];
  },
  () => structuredClone([new Map([[shared, new Set([shared])]]), new Date(0), /a/gi, Object("s"), Object(BigInt(2)), undefined]),
  () => structuredClone(new (class Point { x = 1; })()),
  () => {
    const clone = structuredClone(Object.assign(new RangeError("far", { cause: shared }), { extra: 1 }));
    return [clone instanceof RangeError, clone.message, clone.cause, clone.extra];
  },
  () => {
    const buffer = new Uint8Array([1, 2, 3, 4]).buffer;
    const [part, view] = structuredClone([new Uint16Array(buffer, 2), new DataView(buffer, 1)], { transfer: [buffer] });
    return [part, view.getUint8(0), part.buffer === view.buffer, buffer.detached];
  },
  () => {
    const memory = new SharedArrayBuffer(1);
    new Int8Array(structuredClone(memory))[0] = 5;
    return memory;
  },
  () => structuredClone({ f() {} }),
  () => structuredClone(Symbol("s")),
  () => structuredClone(new WeakMap()),
  () => structuredClone(1, { transfer: [{}] }),
  () => structuredClone(1, { transfer: 1 }),
  () => structuredClone(1, 1),
);
