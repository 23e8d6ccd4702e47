const moment = require("moment");
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const day = moment.utc(input("28/02/2024"), "DD/MM/YYYY").add(2, "days");
  console.log(day.format("dddd, MMMM Do"), day.from(moment.utc("2024-01-01")), moment.duration(90, "minutes").asHours());
} while (process.env.APP_AGAIN);
