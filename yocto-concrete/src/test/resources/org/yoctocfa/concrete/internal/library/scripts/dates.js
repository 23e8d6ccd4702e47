const date = new Date(2020, 1, 29, 13, 4, 5, 67);
console.log(date, `${date}`, date.toUTCString(), date.toLocaleString(), JSON.stringify(date), date.getDay());
console.log(new Date(NaN), new Date(-1e14), new Date(8.64e15), new Date(8.64e15 + 1).getTime(), [new Date(0)]);
console.log(date.setFullYear(2021), date, date.setUTCHours(25, 61), date, date.setMonth(-1), date, date - 1, date + 1);
console.log(Date.UTC(99), Date.UTC(2000, 12, 0), new Date(NaN).setFullYear(2000), new Date(NaN).setDate(1));
for (const text of [
  "2020", "2020-02", "2020-02-30", "2020-13-01", "2020-02-03T04:05", "2020-02-03T24:00:00Z", "2020-02-03T04:05:06.7891+01:30",
  "-000001-01-01", "-000000-01-01T00:00:00Z", "2020-02-03 04:05:06", "2020-2-3", "2020/02/03", "2/3/2020", "2/3/99 1:02 PM",
  "Mon, 25 Dec 1995 13:30:00 GMT", "Mon, 25 Dec 1995 13:30:00 +0430", "December 17, 1995 03:24:00", "17 Dec 95 EST", "Dec 1995",
  "Sat Feb 29 2020 13:04:05 GMT-0800 (Pacific Standard Time)", "Jan 5", "12", "", "soon", "1 Jan 2020 soon", "2020-02-03T25:00",
]) console.log(text, new Date(text));
