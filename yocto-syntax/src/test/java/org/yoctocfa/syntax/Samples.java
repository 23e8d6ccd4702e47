package org.yoctocfa.syntax;

import java.util.List;

/** Small programs with every piece of today's syntax, each written as the printer would. */
public final class Samples {
  private static final String TEXT =
      """
      async function* f(a, { b = 1, ...c }) { yield; yield* (yield a) + (await b) ** 2; }
      async function f() { for await (const [a] of b) await -c; for await (a.b of (c, d)) ; }
      x = [async a => await a, async (a, ...b) => {}, async function () {}, function* g() {}];
      x = { async a() {}, *b() {}, async *[c]() {}, get d() {}, set 1(v) {}, async, get: 1 };
      class A extends B { #a = 1; static #b; get #c() {} set #c(v) {} static async *#d() {} }
      class A { #a; m(o) { for ((#a in o);;) ; return #a in o && o?.#a.b(this.#a++); } }
      class A extends (a, b) { static { var c; } constructor() { super(new.target); super.a; } }
      x = a.b`c${d}\\u${`e${f}`}`; new (a()`b`)(); (a?.b)`c`; (function () {})`a`;
      x = [0n, 18446744073709551616n, 1e999, /[\\p{L}--[a-z]]/dv, a / b / c];
      with (a) l: for (var b in c) if (b) continue l; else break;
      f() = 1; f()++; for (f() in a) ;
      import("a"); import(a, { with: b }).c; new (import(a))();
      ({ a = 1, b: [c.d, , ...e], [f]: g = h } = i); a ??= (b || c) ?? d?.[e]?.(f);
      switch (a) { case 1: let b; default: do c; while (d); } try {} catch { throw a; } finally {}
      import "a"; import b, { c, d as e, "f g" as h } from "i" with { type: "json" };
      import a, * as b from "c"; export * from "d"; export * as "e f" from "g"; import.meta.url;
      export { a, a as default, a as "b c" }; export { "d e" as f, if } from "g"; export let g; var a;
      export default async function () {} export class A {} export const { a, b: [c] } = await d;
      export default (function () {}).a; for await (a of b) ;
      export default class {}
      """;

  private Samples() {}

  public static List<String> all() {
    return TEXT.lines().toList();
  }
}
