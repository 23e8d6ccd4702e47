show(
  () => "2020-01-02".replace(/(?<y>\d+)-(\d+)/, "$2/$<y>$$$&$`$'$3$01$"),
  () => "aXb".replace(/x/i, (match, at, text) => match + at + text),
  () => ["a1b22".split(/(\d)/).join("|"), "abc".split(/(?:)/), "b a".search(/a/)],
  () => [..."aab".matchAll(/a(b)?/g)].map((match) => match.index + ":" + match[1]),
  // Each round of a loop forgets the captures of the last.
  () => [.../(z)((a+)?(b+)?(c))*/.exec("zaacbbbcac")],
  () => [.../(?<=(\d+)(\d+))$/.exec("1053")],
  () => [.../(?=(a+))a*b\1/.exec("baaabac")],
  () => [.../(?!(a)b)\1(a*?)*c|(x)/.exec("aac")],
  () => /^(a|b)*$/.test("ab".repeat(50000)),
  () => [/[\d-x]\c\8{/.test("-\\c8{"), /[^]/.test("\n"), /^b$/m.test("a\nb"), /\u212a/iu.test("k")],
  () => "é1😀".match(/\p{L}|./gu),
  () => /a(b)?/d.exec("ca").indices,
  () => [/(b)(c)/.test("abcd"), RegExp.$1, RegExp.lastMatch, RegExp.leftContext],
  () => {
    const sticky = /a/y;
    return [sticky.test("aab"), sticky.test("aab"), sticky.test("aab"), sticky.lastIndex];
  },
);
for (const source of ["(", "a)", "[b-a]", "*", "a{2,1}", "(?<n>a)(?<n>b)", "(?<n>a)\\k<m>", "\\"]) {
  show(() => new RegExp(source));
}
show(() => new RegExp("a", "gg"), () => new RegExp("\\q", "u"));
show(
  () => "aBcé1".match(/[\p{L}--[a-z]]/gv),
  () => "abcdef".match(/[[a-d]&&[c-f]]+/v)[0],
  () => "abc ab a".match(/[a\q{ab|abc}]/gv),
  () => "xAB".replace(/(?<=[\q{ab}])/giv, "!"),
  () => "👩‍👩‍👧🇳🇱x".match(/\p{RGI_Emoji}/gv).length,
  () => ["😀".split(/(?:)/v), "😀".match(/(?:)/gv), [..."😀".matchAll(/(?:)/gv)].length],
  () => [/\P{Ll}/iv.test("a"), /\P{Ll}/iu.test("a"), /\W/iu.test("\u017f"), /[\u212a]/iu.test("k")],
  () => [/[ς]/i.test("σ"), /\u0390/iu.test("\u1fd3"), /\u1f80/i.test("\u1f88")],
  () => [/\p{scx=Deva}/u.test("\u0964"), /\p{sc=Deva}/u.test("\u0964"), /\p{Emoji}/u.test("😀")],
  () => /b(?<last>c)/d.exec("abc").indices.groups.last,
  () => [/b(c)/.test("abcd"), RegExp.$_, RegExp["$&"], RegExp["$+"], RegExp["$`"], RegExp["$'"]],
  () => ((RegExp.input = 5), [RegExp.$_, RegExp.lastMatch]),
);
for (const source of ["[^\\q{ab}]", "[a&&b--c]", "[(]", "[a!!]", "\\P{RGI_Emoji}", "\\p{sc=greek}", "[[a]"]) {
  show(() => new RegExp(source, "v"));
}
show(() => new RegExp("a", "uv"));
