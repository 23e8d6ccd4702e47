// Timers and immediates. Time is virtual: when nothing else is left to do, the clock jumps to the
// next timer. An analysis knows no delays, and takes each for a job like any other. So it
// knows neither the number of a timer nor whether it is over.

timerState = {
  $clock: 0,
  $alarms: undefined,
  $serial: 0,
  $referenced: 0,
};

// The timers that a program has turned into numbers.
timersById = {
  __proto__: null,
};

setTimeout = {
  $function(callback, delay, ...values) { // length 2
    if (typeof callback !== "function") throw invalidArgType("callback", "of type function", callback);
    return newTimeout(callback, delay, values, false);
  },
  [nodeSymbols.promisify]: node:timers/promises.setTimeout,
};

function setInterval(callback, delay, ...values) { // length 2
  if (typeof callback !== "function") throw invalidArgType("callback", "of type function", callback);
  return newTimeout(callback, delay, values, true);
}

function clearTimeout(timer) {
  if ($native.inAnalysis()) return;
  if (typeof timer === "number" || typeof timer === "string") timer = timersById[timer];
  if (!$isKind(timer, "TIMER") || timer.$immediate) return;
  timer.$cleared = true;
  stopTimer(timer);
}

function clearInterval(timer) {
  clearTimeout(timer);
}

function newTimeout(callback, delay, values, repeats) {
  delay = +delay;
  const timer = newTimer(Timeout.prototype, false);
  timer.$delay = delay >= 1 && delay <= 2147483647 ? delay - delay % 1 : 1;
  $defineValue(timer, "_idleTimeout", timer.$delay, true, true, true);
  $defineValue(timer, "_onTimeout", callback, true, true, true);
  $defineValue(timer, "_repeat", repeats ? timer.$delay : null, true, true, true);
  timer.$job = () => {
    const alarm = timer.$alarm;
    try {
      $apply(callback, timer, values);
    } finally {
      // The callback may have cleared or refreshed its timer.
      if (timer.$alarm === alarm) {
        if (repeats && !timer.$cleared) startTimer(timer);
        else stopTimer(timer);
      }
    }
  };
  if (eventLoop.$context !== undefined) timer.$job = inThisContext(timer.$job);
  startTimer(timer);
  return timer;
}

function newTimer(prototype, immediate) {
  const timer = $create("TIMER", prototype);
  timer.$immediate = immediate;
  timer.$alarm = undefined;
  timer.$cleared = false;
  timer.$referenced = true;
  timer.$id = ++timerState.$serial + $native.anyNumber();
  $defineValue(timer, "_destroyed", $native.anyBoolean(), true, true, true);
  return timer;
}

function startTimer(timer) {
  timer._destroyed = $native.anyBoolean();
  if ($native.inAnalysis()) {
    enqueueTask(timer.$job);
    return;
  }
  afterEntry.$run = runEventLoop;
  eventLoop.$timerPhase = runTimers;
  if (timer.$alarm === undefined && timer.$referenced) countTimers(1);
  timer.$alarm = { due: timerState.$clock + timer.$delay, order: ++timerState.$serial, timer };
  pushAlarm(timerState.$alarms ??= [], timer.$alarm);
}

function stopTimer(timer) {
  if (timer.$alarm !== undefined && timer.$referenced) countTimers(-1);
  timer.$alarm = undefined;
  timer._destroyed = !$native.anyBoolean();
}

function countTimers(change) {
  timerState.$referenced += change;
  eventLoop.$hasTimers = timerState.$referenced > 0;
}

function setReferenced(timer, referenced) {
  if (!$isKind(timer, "TIMER")) throw incompatibleReceiver("Timeout.prototype.ref", timer);
  if (timer.$alarm !== undefined && timer.$referenced !== referenced) countTimers(referenced ? 1 : -1);
  timer.$referenced = referenced;
  return timer;
}

// Starting up takes a millisecond, and a turn that does not wait takes a fraction of one.
function runTimers() {
  const alarms = timerState.$alarms;
  while (alarms.length > 0 && alarms[0].timer.$alarm !== alarms[0]) popAlarm(alarms);
  let time = timerState.$clock === 0 ? 1 : timerState.$clock + 0.0625;
  if (taskQueue.$first === undefined && alarms.length > 0 && alarms[0].due > time) time = alarms[0].due;
  $native.skipTime(time - timerState.$clock);
  timerState.$clock = time;
  while (alarms.length > 0 && alarms[0].due <= time) {
    const alarm = popAlarm(alarms);
    if (alarm.timer.$alarm === alarm) runTask(alarm.timer.$job);
  }
}

// The alarms form a binary heap. One whose timer has been cleared or refreshed stays until it is due.
function pushAlarm(heap, alarm) {
  let at = heap.length;
  $append(heap, alarm);
  for (; at > 0 && ringsBefore(alarm, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
  heap[at] = alarm;
}

function popAlarm(heap) {
  const first = heap[0];
  const last = heap[heap.length - 1];
  const size = --heap.length;
  let at = 0;
  for (let child = 1; child < size; at = child, child = 2 * at + 1) {
    if (child + 1 < size && ringsBefore(heap[child + 1], heap[child])) child++;
    if (!ringsBefore(heap[child], last)) break;
    heap[at] = heap[child];
  }
  if (size > 0) heap[at] = last;
  return first;
}

function ringsBefore(one, other) {
  return one.due < other.due || (one.due === other.due && one.order < other.order);
}

Timeout = {
  $constructor(callback, delay, values, repeats) {
    return newTimeout(callback, delay, values === undefined ? [] : [...values], !!repeats);
  },
};

Timeout.prototype = {
  constructor: Timeout,
  refresh() {
    if ($isKind(this, "TIMER") && !this.$immediate && !this.$cleared) startTimer(this);
    return this;
  },
  unref() {
    return setReferenced(this, false);
  },
  ref() {
    return setReferenced(this, true);
  },
  hasRef() {
    return $isKind(this, "TIMER") && this.$referenced;
  },
  close() {
    clearTimeout(this);
    return this;
  },
  [Symbol.dispose]() {
    clearTimeout(this);
  },
  [Symbol.toPrimitive]() {
    if (!$isKind(this, "TIMER")) return undefined;
    if (!$native.inAnalysis()) timersById[this.$id] = this;
    return this.$id;
  },
};

setImmediate = {
  $function(callback, ...values) { // length 1
    if (typeof callback !== "function") throw invalidArgType("callback", "of type function", callback);
    const immediate = newTimer(Immediate.prototype, true);
    enqueueTask(() => {
      if (immediate.$cleared || (!immediate.$referenced && !$native.inAnalysis() && !hasWork())) return;
      immediate._destroyed = !$native.anyBoolean();
      $apply(callback, immediate, values);
    });
    return immediate;
  },
  [nodeSymbols.promisify]: node:timers/promises.setImmediate,
};

function clearImmediate(immediate) {
  if (!$isKind(immediate, "TIMER") || !immediate.$immediate) return;
  immediate.$cleared = true;
  immediate._destroyed = !$native.anyBoolean();
}

Immediate = {
  $constructor(callback, values) {
    return setImmediate(callback, ...(values ?? []));
  },
};

Immediate.prototype = {
  constructor: Immediate,
  ref() {
    return setReferenced(this, true);
  },
  unref() {
    return setReferenced(this, false);
  },
  hasRef() {
    return $isKind(this, "TIMER") && this.$referenced && !this._destroyed;
  },
  [Symbol.dispose]() {
    clearImmediate(this);
  },
};
