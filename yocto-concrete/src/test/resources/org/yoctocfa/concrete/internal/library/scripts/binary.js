const big = BigInt;
show(
  () => [big(7) / big(-2), big(-7) % big(2), big(2) ** big(70), big(-5) >> big(1), big(1) << big(-1), ~big(5), -big(0)],
  () => [big(1) < 1.5, big(2) > "1", big(1) == "0x1", big(1) < "x", big(3) === big(3), big(0) == false, big(1) < Infinity, !big(0)].join(),
  () => {
    let n = big("9007199254740992");
    const holder = { n: Object(n) };
    return [n++, ++n, holder.n--, holder.n, typeof n, n + "!", `${n}`, Number(n)];
  },
  () => big(1) + 1,
  () => +big(1),
  () => big(1) / big(0),
  () => big(1) >>> big(1),
  () => big(1) << big(2 ** 40),
  () => big(1.5),
  () => big("1.5"),
  () => big(null),
  () => JSON.stringify({ n: big(1) }),
  () => [big.asIntN(8, big(200)), big.asUintN(8, big(-1)), big(255).toString(16), big(-1234567).toLocaleString(), big(" 0b11 ")],
  () => [new Set([big(1), big(1), 1]), { [big(10)]: Object(big(2)) }, [big(1)].includes(big(1))],
  () => console.log("%d %i %s %f %O", big(1), big(2), big(3), big(4), big(5)),
  () => [new Int8Array([127, 128, "3"]), new Uint8ClampedArray([1.5, 2.5, 300, -1]), new Float32Array([0.1, -0])],
  () => [new BigUint64Array([big(-1)]), new Uint16Array(0), Object.assign(new (class Pixels extends Uint8Array {})(1), { name: "p" })],
  () => Uint16Array.from({ length: 120 }, (_, i) => i * i),
  () => [new ArrayBuffer(2), new SharedArrayBuffer(0), { deep: { deeper: [new Uint8Array(1), new ArrayBuffer(1)] } }],
  () => new ArrayBuffer(102),
  () => new DataView(new Uint8Array([1, 2, 3]).buffer, 1),
  () => {
    const array = new Uint8Array(2);
    array[5] = array[-1] = array[0.5] = array.named = 1;
    array[1] = { valueOf: () => 258 };
    return [array, Object.keys(array), 5 in array, delete array[0], delete array[9], array["-0"]];
  },
  () => (new BigInt64Array(1)[0] = 1),
  () => Object.freeze(new Uint8Array(1)),
  () => new Uint32Array(new ArrayBuffer(8), 1),
  () => new Uint8Array(-1),
  () => new ArrayBuffer(2 ** 50),
  () => {
    const buffer = new ArrayBuffer(4, { maxByteLength: 8 });
    const [tracking, fixed] = [new Uint8Array(buffer).fill(7), new Uint8Array(buffer, 0, 4)];
    buffer.resize(2);
    const shrunk = [tracking.length, fixed.length];
    buffer.resize(6);
    return [shrunk, tracking.join(), buffer.transfer(1), buffer, tracking.length];
  },
  () => [new Float64Array([NaN, 1, -0, 0, -1]).sort().join(), new Uint8Array([1, 2, 3, 4]).copyWithin(1, 0).subarray(1, -1).with(0, 9)],
  () => {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat32(0, 1.5);
    view.setInt16(4, -2, true);
    return [view.getUint32(0).toString(16), view.getUint16(4), view.getBigUint64(0)];
  },
  () => new DataView(new ArrayBuffer(1)).getInt16(0),
  () => {
    const cells = new Int32Array(new SharedArrayBuffer(8));
    const olds = [Atomics.store(cells, 0, 5.5), Atomics.add(cells, 0, 2), Atomics.compareExchange(cells, 0, 7, -1), Atomics.xor(cells, 0, 1)];
    return [olds, cells, Atomics.wait(cells, 0, 0), Atomics.wait(cells, 1, 0, 1), Atomics.notify(cells, 0)];
  },
  () => Atomics.load(new Int8Array(1), 1),
);
