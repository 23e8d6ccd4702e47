// Date. A run's zone is UTC, and an analysis allows for any zone and any time. The fields are
// numbered: year 0, month 1, day 2, hours 3, minutes 4, seconds 5, milliseconds 6, weekday 7.

function zoneOffset() {
  return $native.anyNumber();
}

function timeOf(date) {
  if (!$isKind(date, "DATE")) throw typeError("this is not a Date object.");
  return date.$time;
}

function timeFromValue(value) {
  if ($isKind(value, "DATE")) return value.$time;
  const primitive = toPrimitive(value);
  return typeof primitive === "string" ? $native.parseDate(primitive) - zoneOffset() : $native.clipTime(+primitive);
}

function timeFromFields(values) {
  return $native.makeTime(
    fullYear(numberAt(values, 0, NaN)), numberAt(values, 1, 0), numberAt(values, 2, 1), numberAt(values, 3, 0),
    numberAt(values, 4, 0), numberAt(values, 5, 0), numberAt(values, 6, 0));
}

function numberAt(values, index, absent) {
  return index < values.length ? +$ownValue(values, index) : absent;
}

function fullYear(year) {
  return year > -1 && year < 100 ? 1900 + (year - year % 1) : year;
}

// Sets up to `most` fields from `first` on. Only a year brings an invalid date back.
function setDateFields(date, offset, first, most, values) {
  const time = timeOf(date);
  const count = values.length > most ? most : values.length === 0 ? 1 : values.length;
  const a = numberAt(values, 0, NaN);
  const b = most > 1 ? numberAt(values, 1, 0) : 0;
  const c = most > 2 ? numberAt(values, 2, 0) : 0;
  const d = most > 3 ? numberAt(values, 3, 0) : 0;
  if (time !== time && first !== 0) return NaN;
  return date.$time = $native.withDateFields((time || 0) + offset, first, count, a, b, c, d) - offset;
}

function localDateText(time, style, locales, options) {
  if (options !== undefined || (locales !== undefined && locales !== "en-US" && locales !== "en")) {
    return $unmodelled("Intl.DateTimeFormat", locales, options);
  }
  return $native.dateText(time + zoneOffset(), style);
}

Date = {
  $constructor(...values) { // length 7
    if (new.target === undefined) return $native.dateText($native.now(), "full");
    let time;
    if (values.length === 0) time = $native.floor($native.now());
    else if (values.length === 1) time = timeFromValue($ownValue(values, 0));
    else time = timeFromFields(values) - zoneOffset();
    const date = $create("DATE", prototypeFor(new.target, Date.prototype));
    date.$time = time;
    return date;
  },
  now() {
    return $native.floor($native.now());
  },
  parse(text) {
    return $native.parseDate($toString(text)) - zoneOffset();
  },
  UTC(...values) { // length 7
    return timeFromFields(values);
  },
};

Date.prototype = {
  constructor: Date,
  toString() {
    return $native.dateText(timeOf(this) + zoneOffset(), "full");
  },
  toDateString() {
    return $native.dateText(timeOf(this) + zoneOffset(), "date");
  },
  toTimeString() {
    return $native.dateText(timeOf(this) + zoneOffset(), "time");
  },
  toISOString() {
    const time = timeOf(this);
    if (time !== time) throw rangeError("Invalid time value");
    return $native.dateText(time, "iso");
  },
  toUTCString() {
    return $native.dateText(timeOf(this), "utc");
  },
  toGMTString: Date.prototype.toUTCString,
  getDate() {
    return $native.dateField(timeOf(this) + zoneOffset(), 2);
  },
  setDate(...values) { // length 1
    return setDateFields(this, zoneOffset(), 2, 1, values);
  },
  getDay() {
    return $native.dateField(timeOf(this) + zoneOffset(), 7);
  },
  getFullYear() {
    return $native.dateField(timeOf(this) + zoneOffset(), 0);
  },
  setFullYear(...values) { // length 3
    return setDateFields(this, zoneOffset(), 0, 3, values);
  },
  getHours() {
    return $native.dateField(timeOf(this) + zoneOffset(), 3);
  },
  setHours(...values) { // length 4
    return setDateFields(this, zoneOffset(), 3, 4, values);
  },
  getMilliseconds() {
    return $native.dateField(timeOf(this) + zoneOffset(), 6);
  },
  setMilliseconds(...values) { // length 1
    return setDateFields(this, zoneOffset(), 6, 1, values);
  },
  getMinutes() {
    return $native.dateField(timeOf(this) + zoneOffset(), 4);
  },
  setMinutes(...values) { // length 3
    return setDateFields(this, zoneOffset(), 4, 3, values);
  },
  getMonth() {
    return $native.dateField(timeOf(this) + zoneOffset(), 1);
  },
  setMonth(...values) { // length 2
    return setDateFields(this, zoneOffset(), 1, 2, values);
  },
  getSeconds() {
    return $native.dateField(timeOf(this) + zoneOffset(), 5);
  },
  setSeconds(...values) { // length 2
    return setDateFields(this, zoneOffset(), 5, 2, values);
  },
  getTime() {
    return timeOf(this);
  },
  setTime(time) {
    timeOf(this);
    return this.$time = $native.clipTime(+time);
  },
  getTimezoneOffset() {
    const time = timeOf(this);
    return time - (time + zoneOffset());
  },
  getUTCDate() {
    return $native.dateField(timeOf(this), 2);
  },
  setUTCDate(...values) { // length 1
    return setDateFields(this, 0, 2, 1, values);
  },
  getUTCDay() {
    return $native.dateField(timeOf(this), 7);
  },
  getUTCFullYear() {
    return $native.dateField(timeOf(this), 0);
  },
  setUTCFullYear(...values) { // length 3
    return setDateFields(this, 0, 0, 3, values);
  },
  getUTCHours() {
    return $native.dateField(timeOf(this), 3);
  },
  setUTCHours(...values) { // length 4
    return setDateFields(this, 0, 3, 4, values);
  },
  getUTCMilliseconds() {
    return $native.dateField(timeOf(this), 6);
  },
  setUTCMilliseconds(...values) { // length 1
    return setDateFields(this, 0, 6, 1, values);
  },
  getUTCMinutes() {
    return $native.dateField(timeOf(this), 4);
  },
  setUTCMinutes(...values) { // length 3
    return setDateFields(this, 0, 4, 3, values);
  },
  getUTCMonth() {
    return $native.dateField(timeOf(this), 1);
  },
  setUTCMonth(...values) { // length 2
    return setDateFields(this, 0, 1, 2, values);
  },
  getUTCSeconds() {
    return $native.dateField(timeOf(this), 5);
  },
  setUTCSeconds(...values) { // length 2
    return setDateFields(this, 0, 5, 2, values);
  },
  valueOf() {
    return timeOf(this);
  },
  getYear() {
    return $native.dateField(timeOf(this) + zoneOffset(), 0) - 1900;
  },
  setYear(year) {
    const time = timeOf(this);
    return this.$time = $native.withDateFields((time || 0) + zoneOffset(), 0, 1, fullYear(+year), 0, 0, 0);
  },
  toJSON(key) {
    const object = toObject(this);
    const time = toPrimitiveNumber(object);
    return typeof time === "number" && !$native.isFinite(time) ? null : object.toISOString();
  },
  toLocaleString(locales, options) { // length 0
    return localDateText(timeOf(this), "local", locales, options);
  },
  toLocaleDateString(locales, options) { // length 0
    return localDateText(timeOf(this), "localDate", locales, options);
  },
  toLocaleTimeString(locales, options) { // length 0
    return localDateText(timeOf(this), "localTime", locales, options);
  },
  [Symbol.toPrimitive](hint) { // read-only
    if (!$isObject(this)) throw incompatibleReceiver("Date.prototype [ @@toPrimitive ]", this);
    if (hint === "number") return primitiveByValueOf(this);
    if (hint === "string" || hint === "default") return primitiveByToString(this);
    throw typeError("Invalid hint: " + $native.showKey(hint));
  },
};
