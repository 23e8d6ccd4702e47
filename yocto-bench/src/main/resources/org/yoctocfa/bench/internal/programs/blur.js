// Every callee passes through one function, which blurs them together.
const identity = (x) => x;
const blur = (y) => y;
function loop(flag) {
  return (n) => {
    if (n <= 1) return identity(flag);
    const yes = blur(identity)(true);
    const no = blur(identity)(false);
    return !blur(loop)(yes && no)(n - 1);
  };
}
console.log(loop(false)(2));
