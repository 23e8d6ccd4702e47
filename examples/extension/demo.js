function double(n) {
  return n << 1;
}

let last = "none";
subscribe((reading) => {
  last = double(reading) | 1;
});
