const async = require("async");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  async.mapLimit([1, 2, 3], 2, (n, done) => setTimeout(() => done(null, n * n), 1), (error, squares) => {
    async.waterfall([(done) => done(null, input("a")), (text, done) => done(null, text + squares.join())], (error, text) => console.log(text));
  });
} while (process.env.APP_AGAIN);
