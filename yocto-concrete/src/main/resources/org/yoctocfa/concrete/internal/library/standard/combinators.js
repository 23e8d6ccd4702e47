// Promise.all, allSettled, any and race.

function combinePromises(constructor, promises, follow) {
  const capability = newCapability(constructor);
  try {
    const resolve = constructor.resolve;
    if (typeof resolve !== "function") throw typeError("Promise resolve or reject function is not callable");
    follow(promises, (each) => $call(resolve, constructor, each), capability.resolve, capability.reject);
  } catch (error) {
    $call(capability.reject, undefined, error);
  }
  return capability.promise;
}

function followRace(promises, toPromise, resolve, reject) {
  for (const each of promises) toPromise(each).then(resolve, reject);
}

// A list of outcomes, which is handed to `finish` once the last is in. The iteration counts as one.
function newTally(finish) {
  return { list: [], missing: 1, finish };
}

// Reserves the next place in the list, and gives a function that fills it once.
function reserveOutcome(tally) {
  const index = tally.list.length;
  let filled = false;
  // An analysis would take this filler for an outcome. It lets the outcomes come in any order.
  if (!$native.inAnalysis()) $append(tally.list, undefined);
  tally.missing++;
  return (outcome) => {
    if (filled) return undefined;
    filled = true;
    if ($native.inAnalysis()) {
      $append(tally.list, outcome);
      $splice(tally.list, $native.anyNumber(), 0, []);
    } else {
      $defineValue(tally.list, index, outcome, true, true, true);
    }
    return countDown(tally);
  };
}

function countDown(tally) {
  return --tally.missing === 0 ? $call(tally.finish, undefined, tally.list) : undefined;
}

function followAll(promises, toPromise, resolve, reject) {
  const tally = newTally(resolve);
  for (const each of promises) toPromise(each).then(reserveOutcome(tally), reject);
  countDown(tally);
}

function followAllSettled(promises, toPromise, resolve) {
  const tally = newTally(resolve);
  for (const each of promises) {
    const fill = reserveOutcome(tally);
    toPromise(each).then((value) => fill({ status: "fulfilled", value }), (reason) => fill({ status: "rejected", reason }));
  }
  countDown(tally);
}

function followAny(promises, toPromise, resolve, reject) {
  const tally = newTally((errors) => reject(allRejected(errors)));
  for (const each of promises) toPromise(each).then(resolve, reserveOutcome(tally));
  if (--tally.missing === 0) throw allRejected(tally.list);
}

function allRejected(errors) {
  const error = constructError(undefined, AggregateError.prototype, "All promises were rejected", undefined);
  $defineValue(error, "errors", errors, true, false, true);
  return error;
}
