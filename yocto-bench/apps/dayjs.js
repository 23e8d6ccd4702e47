const dayjs = require("dayjs");
dayjs.extend(require("dayjs/plugin/utc"));
const input = (text) => process.env.APP_INPUT ?? text;
do {
  const day = dayjs.utc(input("2024-02-28T10:00:00Z")).add(2, "day");
  console.log(day.format("YYYY-MM-DD ddd"), day.startOf("month").isBefore(day), day.diff(dayjs.utc("2024-01-01"), "week"));
} while (process.env.APP_AGAIN);
