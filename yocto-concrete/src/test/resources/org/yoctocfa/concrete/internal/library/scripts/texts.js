const words = ["b", "a", "B", "A", "_x", "10", "2", "é", "e", "f", "a b", "ab", "a-b"];
show(
  () => words.sort((a, b) => a.localeCompare(b)).join(),
  () => ["a10", "a2", "A1"].sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
  () => "a".localeCompare("Á", undefined, { sensitivity: "base" }),
  () => ["a,b,".split(","), "abc".split("", 2), "".split(""), "".split(",")],
  () => ["abcdef".slice(-4, -1), "abcdef".substr(-2), "abcdef".substring(4, 1), "x".padEnd(4, "ab")],
  () => ["aaa".replaceAll("a", "$&-"), "ab".replaceAll("", "-"), [..."a😀"]],
  () => [encodeURIComponent("é &"), decodeURI("%C3%A9%26"), escape("é€"), unescape("%u20AC%zz")],
);
