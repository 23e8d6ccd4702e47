// `navigator`, which packages read to tell Node from a browser.

navigator = {
  __proto__: Navigator.prototype,
  $languages: undefined,
};

Navigator = {
  $constructor() {
    throw illegalConstructor();
  },
};

Navigator.prototype = {
  constructor: Navigator,
  get hardwareConcurrency() { // enumerable
    return hostNumber(1);
  },
  get language() { // enumerable
    return hostText("en-US");
  },
  get languages() { // enumerable
    return navigator.$languages ??= Object.freeze([hostText("en-US")]);
  },
  get userAgent() { // enumerable
    return "Node.js/22";
  },
  get platform() { // enumerable
    return hostText("linux x86_64");
  },
};
