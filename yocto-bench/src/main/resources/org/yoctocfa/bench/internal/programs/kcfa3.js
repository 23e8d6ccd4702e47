// Three variables, each bound twice, meet in one closure: eight environments under k-CFA.
function twice1(f1) {
  f1(true);
  return f1(false);
}
const result = twice1((x1) => {
  function twice2(f2) {
    f2(true);
    return f2(false);
  }
  return twice2((x2) => {
    function twice3(f3) {
      f3(true);
      return f3(false);
    }
    return twice3((x3) => ((z) => z(x1, x2, x3))((y1, y2, y3) => y1));
  });
});
console.log(result);
