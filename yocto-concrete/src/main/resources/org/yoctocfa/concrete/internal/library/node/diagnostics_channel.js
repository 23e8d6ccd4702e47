// node:diagnostics_channel. Until a channel is marked as active, an analysis knows that it is not.

node:diagnostics_channel = {
  channel: channelNamed, // enumerable
  hasSubscribers(name) { // enumerable
    return channelsByName[name]?.hasSubscribers ?? false;
  },
  subscribe(name, subscriber) { // enumerable, forwards
    channelNamed(name).subscribe(subscriber);
  },
  tracingChannel(name) { // enumerable
    return new TracingChannel(name);
  },
  unsubscribe(name, subscriber) { // enumerable, forwards
    return channelNamed(name).unsubscribe(subscriber);
  },
  Channel, // enumerable
};

channelsByName = {
  __proto__: null,
};

function channelNamed(name) { // forwards
  if (typeof name !== "string" && typeof name !== "symbol") throw invalidArgType("channel", "one of type string or symbol", name);
  return channelsByName[name] ?? new Channel(name);
}

Channel = {
  $constructor(name) {
    if (new.target === undefined) throw classNeedsNew("Channel");
    const channel = { __proto__: prototypeFor(new.target, Channel.prototype), name };
    channel.$subscribers = [];
    channel.$bindings = [];
    channel.$active = false;
    return (channelsByName[name] = channel);
  },
};

Channel.prototype = {
  constructor: Channel,
  subscribe(subscriber) {
    checkFunction(subscriber, "subscription");
    if (isNodeChannel(this.name)) $unmodelled("the messages of Node's own diagnostics channels", subscriber);
    $append(this.$subscribers, subscriber);
    this.$active = true;
  },
  unsubscribe(subscriber) {
    const at = positionIn(this.$subscribers, subscriber);
    if (at < 0) return false;
    $splice(this.$subscribers, at, 1, []);
    this.$active = this.$subscribers.length + this.$bindings.length > 0;
    return true;
  },
  bindStore(storage, transform) {
    this.unbindStore(storage);
    $append(this.$bindings, { storage, transform });
    this.$active = true;
  },
  unbindStore(storage) {
    for (let i = 0; i < this.$bindings.length; i++) {
      if ($ownValue(this.$bindings, i).storage !== storage) continue;
      $splice(this.$bindings, i, 1, []);
      this.$active = this.$subscribers.length + this.$bindings.length > 0;
      return true;
    }
    return false;
  },
  get hasSubscribers() {
    return this.$active;
  },
  publish(message) {
    if (!this.$active) return;
    const subscribers = appendRange([], this.$subscribers, 0, this.$subscribers.length);
    for (let i = 0; i < subscribers.length; i++) {
      try {
        $call($ownValue(subscribers, i), undefined, message, this.name);
      } catch (error) {
        throwNextTick(error);
      }
    }
  },
  runStores(message, action, receiver, ...values) {
    if (!this.$active) return $apply(action, receiver, values);
    const enter = (count) => {
      if (count === 0) {
        this.publish(message);
        return $apply(action, receiver, values);
      }
      const { storage, transform } = $ownValue(this.$bindings, count - 1);
      let store = message;
      try {
        if (transform !== undefined) store = transform(message);
      } catch (error) {
        throwNextTick(error);
        return enter(count - 1);
      }
      return storage.run(store, () => enter(count - 1));
    };
    return enter(this.$bindings.length);
  },
};

// Whether Node itself publishes there.
function isNodeChannel(name) {
  if (typeof name !== "string") return false;
  const untraced = $native.replaceEach(name, "tracing:", "");
  const source = $native.slice(untraced, 0, $native.indexOf($native.replaceEach(untraced, ":", ".") + ".", ".", 0));
  return $native.includes(" console http http2 module net udp undici process child_process worker_threads ", " " + source + " ", 0);
}

TracingChannel = {
  $constructor(given) {
    const named = typeof given === "string";
    if (!named && !$isObject(given)) throw invalidArgType("nameOrChannels", "of type string or object", given);
    const prefix = named ? "tracing:" + given : "";
    return {
      __proto__: TracingChannel.prototype,
      start: named ? channelNamed(prefix + ":start") : given.start,
      end: named ? channelNamed(prefix + ":end") : given.end,
      asyncStart: named ? channelNamed(prefix + ":asyncStart") : given.asyncStart,
      asyncEnd: named ? channelNamed(prefix + ":asyncEnd") : given.asyncEnd,
      error: named ? channelNamed(prefix + ":error") : given.error,
    };
  },
};

TracingChannel.prototype = {
  constructor: TracingChannel,
  get hasSubscribers() {
    return this.start.$active || this.end.$active || this.asyncStart.$active || this.asyncEnd.$active || this.error.$active;
  },
  subscribe(handlers) {
    if (handlers.start) this.start.subscribe(handlers.start);
    if (handlers.end) this.end.subscribe(handlers.end);
    if (handlers.asyncStart) this.asyncStart.subscribe(handlers.asyncStart);
    if (handlers.asyncEnd) this.asyncEnd.subscribe(handlers.asyncEnd);
    if (handlers.error) this.error.subscribe(handlers.error);
  },
  unsubscribe(handlers) {
    let all = true;
    for (const name of ["start", "end", "asyncStart", "asyncEnd", "error"]) {
      if (handlers[name] && !this[name].unsubscribe(handlers[name])) all = false;
    }
    return all;
  },
  traceSync(action, context = {}, receiver, ...values) { // length 1
    if (!this.hasSubscribers) return $apply(action, receiver, values);
    return traceCall(this, context, () => (context.result = $apply(action, receiver, values)));
  },
  tracePromise(action, context = {}, receiver, ...values) { // length 1
    if (!this.hasSubscribers) return $apply(action, receiver, values);
    const conclude = () => {
      this.asyncStart.publish(context);
      this.asyncEnd.publish(context);
    };
    const succeed = (result) => {
      context.result = result;
      conclude();
      return result;
    };
    const fail = (error) => {
      traceError(this, context, error);
      conclude();
      return Promise.reject(error);
    };
    return traceCall(this, context, () => promiseResolve(Promise, $apply(action, receiver, values)).then(succeed, fail));
  },
  traceCallback(action, position = -1, context = {}, receiver, ...values) { // length 1
    if (!this.hasSubscribers) return $apply(action, receiver, values);
    const tracing = this;
    const at = position < 0 ? values.length + position : position;
    const callback = values[at];
    checkFunction(callback, "callback");
    values[at] = function (...results) {
      if (results[0]) traceError(tracing, context, results[0]);
      else context.result = results[1];
      return tracing.asyncStart.runStores(context, () => {
        try {
          return $apply(callback, this, results);
        } finally {
          tracing.asyncEnd.publish(context);
        }
      });
    };
    return traceCall(this, context, () => $apply(action, receiver, values));
  },
};

function traceCall(tracing, context, call) {
  return tracing.start.runStores(context, () => {
    try {
      return call();
    } catch (error) {
      traceError(tracing, context, error);
      throw error;
    } finally {
      tracing.end.publish(context);
    }
  });
}

function traceError(tracing, context, error) {
  context.error = error;
  tracing.error.publish(context);
}
