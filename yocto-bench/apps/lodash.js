const _ = require("lodash");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const items = [{ name: input("tea"), price: 3 }, { name: "rice", price: 2 }];
  console.log(_.map(_.sortBy(items, (item) => item.price), "name").join(), _.get(_.cloneDeep(items), "[0].price"));
  console.log(_(items).filter((item) => item.price > 2).sumBy("price"), _.camelCase(input("green tea")));
} while (process.env.APP_AGAIN);
