// Two variables, each bound twice, meet in one closure: four environments under k-CFA.
function twice1(f1) {
  f1(true);
  return f1(false);
}
const result = twice1((x1) => {
  function twice2(f2) {
    f2(true);
    f2(false);
    return f2(true);
  }
  return twice2((x2) => ((z) => z(x1, x2))((y1, y2) => y1));
});
console.log(result);
