// What a user's model may leave open. An analysis allows for every answer, and a run draws one.

host = {
  anyString() {
    if ($native.inAnalysis()) return $native.anyString();
    const digits = $native.random() * 1000;
    return digits < 200 ? "" : digits < 500 ? "" + $native.floor(digits) : "text " + $native.floor(digits);
  },
  anyNumber() {
    if ($native.inAnalysis()) return $native.anyNumber();
    const number = $native.random() * 20 - 5;
    return number > 14 ? NaN : number > 10 ? number : $native.floor(number);
  },
  maybe() {
    return $native.inAnalysis() ? $native.anyBoolean() : $native.random() < 0.5;
  },
  later(task) {
    enqueueTask(() => {
      task();
    });
  },
  unknown(...values) {
    return $native.inAnalysis() ? $callUnknown(values) : undefined;
  },
};
