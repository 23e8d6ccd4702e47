const qs = require("qs");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const query = qs.parse(input("item[name]=tea&tags[]=hot&tags[]=green"));
  console.log(query.item.name, qs.stringify(query, { sort: (a, b) => (a < b ? 1 : -1) }));
} while (process.env.APP_AGAIN);
