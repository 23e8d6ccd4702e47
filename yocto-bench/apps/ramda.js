const R = require("ramda");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const items = [{ name: input("tea"), price: 3 }, { name: "rice", price: 2 }];
  console.log(R.pipe(R.filter((item) => item.price > 1), R.sortBy(R.prop("price")), R.map(R.prop("name")), R.join("+"))(items));
} while (process.env.APP_AGAIN);
