// Prints every global, module and member of the Node that runs it. NodeSurface.java describes the format.
//
//   node --no-warnings list-node.js > ../main/resources/org/yoctocfa/concrete/internal/library/node22.txt

"use strict";

if (!process.version.startsWith("v22.")) throw new Error("This list is of Node 22, not " + process.version);

const ONLY_WITH_PREFIX = ["sea", "sqlite", "test", "test/reporters"];
// Tables whose every primitive is a constant.
const TABLE = /constants|\.(STATUS_CODES|codes)$/;
const CONSTANT = /^([A-Z][A-Z0-9_]*|k[A-Z]\w*)$/;
// These look like constants or namespaces, but depend on the machine or change as a program runs.
const VARIABLE = /^(node:os\.EOL|node:tls\.DEFAULT_.*|process\.(config|features|env|versions))$/;
// Node's loader calls these, so to replace one changes what `require` does.
const HOOK = /^node:module\.(_[a-z]\w+|wrap|prototype\.(load|require|_compile))$/;
const OWN_TO_FUNCTIONS = ["length", "name", "arguments", "caller"];

const names = new Map();
const queue = [];
const lines = [];

const isObject = (value) => Object(value) === value;
const encode = (text) => text.replace(/[^\w$./:&'`*-]/g, (c) => "%" + c.charCodeAt(0).toString(16).padStart(4, "0"));

function nameOf(object, path) {
  if (!names.has(object)) {
    names.set(object, path);
    queue.push(object);
  }
  return names.get(object);
}

function addRoot(name, object) {
  if (nameOf(object, name) !== name) lines.push(name + " =" + names.get(object));
}

// Undefined for a symbol that no program can name.
function spell(key) {
  if (typeof key === "string") return encode(key);
  if (key === Symbol.for("nodejs.util.promisify.custom")) return "[nodeSymbols.promisify]";
  const known = Object.getOwnPropertyNames(Symbol).find((name) => Symbol[name] === key);
  return known && "[Symbol." + known + "]";
}

function isConstructor(value) {
  try {
    Reflect.construct(Object, [], value);
    return true;
  } catch {
    return false;
  }
}

// Whether a function has nothing but what any function has.
function isBare(fn) {
  const keys = Reflect.ownKeys(fn).filter((key) => spell(key) && !OWN_TO_FUNCTIONS.includes(key) && key !== "prototype");
  return keys.length === 0 && hasBarePrototype(fn) && !(isConstructor(fn) && /^[A-Z]/.test(fn.name));
}

function hasBarePrototype(fn) {
  if (!isConstructor(fn) || !isObject(fn.prototype)) return true;
  return Reflect.ownKeys(fn.prototype).length <= 1 && Object.getPrototypeOf(fn.prototype) === Object.prototype;
}

// Any other object holds state, which a list cannot know.
function isNamespace(object, path) {
  if (Array.isArray(object) || ![null, Object.prototype].includes(Object.getPrototypeOf(object))) return false;
  const values = Object.values(Object.getOwnPropertyDescriptors(object)).map((own) => own.value);
  return TABLE.test(path) || (values.length > 0 && values.every((value) => typeof value === "function"));
}

function literal(value) {
  if (typeof value === "string") return '"' + encode(value) + '"';
  return ["symbol", "bigint"].includes(typeof value) ? undefined : String(value);
}

// Node loads many members of a module through a getter, when they are first used.
function settled(owner, key) {
  const own = Object.getOwnPropertyDescriptor(owner, key);
  const lazy = own.get && (owner === globalThis || /^node:[^.]*$/.test(names.get(owner)));
  if (!lazy) return own;
  try {
    return isObject(owner[key]) ? { ...own, value: owner[key], writable: true } : own;
  } catch {
    return own;
  }
}

const signature = (fn) => "(" + fn.length + ")" + (isConstructor(fn) ? "new" : "");

function content(owner, key, value) {
  const path = names.get(owner) + "." + spell(key);
  if (VARIABLE.test(path) || HOOK.test(path)) return "";
  if (names.has(value)) return ">" + names.get(value);
  if (typeof value === "function") return isBare(value) ? signature(value) : ">" + nameOf(value, path);
  if (isObject(value)) return key === "prototype" || isNamespace(value, path) ? ">" + nameOf(value, path) : "";
  const constant = typeof key === "symbol" || CONSTANT.test(key) || TABLE.test(path) || /\.prototype$|\.STATUS_CODES$/.test(names.get(owner));
  return constant && literal(value) !== undefined ? "=" + literal(value) : "";
}

function member(owner, key) {
  const own = settled(owner, key);
  const marks = (own.enumerable ? "+" : "") + (own.writable === false ? "!" : "");
  return marks + spell(key) + ("value" in own ? content(owner, key, own.value) : "");
}

function describe(object) {
  const name = names.get(object);
  const callable = typeof object === "function";
  const words = [];
  if (callable) words.push(signature(object));
  const parent = Object.getPrototypeOf(object);
  const usual = callable ? parent !== null && !isConstructor(parent) : parent === Object.prototype;
  for (const key of Reflect.ownKeys(object)) {
    if (spell(key) && !(callable && OWN_TO_FUNCTIONS.includes(key))) words.push(member(object, key));
  }
  return { name, words, parent: usual ? undefined : parent };
}

for (const key of Object.getOwnPropertyNames(globalThis).sort((a, b) => (a === "global") - (b === "global"))) {
  if (isObject(globalThis[key])) addRoot(key, globalThis[key]);
}
// These wait until the others have been listed: they are aliases, or change other modules as they load.
const modules = [...require("module").builtinModules, ...ONLY_WITH_PREFIX];
const late = modules.filter((name) => name.startsWith("_") || ["domain", "repl", "sys"].includes(name));
const described = [];
for (const group of [modules.filter((name) => !late.includes(name)), late]) {
  for (const name of group) addRoot("node:" + name, require("node:" + name));
  while (queue.length > 0) described.push(describe(queue.shift()));
}
// A prototype is named after its heir only if nothing else leads to it.
for (const { name, words, parent } of described) {
  if (parent !== undefined) words.push("<" + (parent === null ? "null" : nameOf(parent, name + ".__proto__")));
  while (queue.length > 0) described.push(describe(queue.shift()));
  lines.push(name + " " + words.join(" "));
}
process.stdout.write(lines.sort().join("\n") + "\n");
