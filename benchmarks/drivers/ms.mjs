import ms from "ms";

const timeout = ms("45s") + ms("3 minutes");
console.log(timeout, ms(timeout), ms(timeout * 1000, { long: true }));
