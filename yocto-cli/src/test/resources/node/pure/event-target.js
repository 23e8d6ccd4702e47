const target = new EventTarget();
const handler = { handleEvent(event) { console.log("object", event.type, event.target === target, event.eventPhase); } };
target.addEventListener("ping", handler);
target.addEventListener("ping", handler);
target.addEventListener("ping", (event) => { console.log("once", event.detail); event.preventDefault(); }, { once: true });
console.log(target.dispatchEvent(new CustomEvent("ping", { detail: 1, cancelable: true })));
target.removeEventListener("ping", handler);
console.log(target.dispatchEvent(new Event("ping")));

const controller = new AbortController();
const either = AbortSignal.any([controller.signal, new AbortController().signal]);
target.addEventListener("pong", () => console.log("pong"), { signal: controller.signal });
controller.signal.onabort = (event) => console.log("aborted", event.type, either.aborted);
either.addEventListener("abort", () => console.log(either.reason.name, either.reason.code, either.reason.message));
target.dispatchEvent(new Event("pong"));
console.log(controller);
controller.abort();
controller.abort();
target.dispatchEvent(new Event("pong"));
try { AbortSignal.abort("why").throwIfAborted(); } catch (reason) { console.log(reason); }
try { new AbortSignal(); } catch (error) { console.log(error.code); }
const timeout = AbortSignal.timeout(1);
timeout.onabort = () => console.log(timeout.reason.name, timeout.reason instanceof DOMException);
setTimeout(() => {}, 30);
