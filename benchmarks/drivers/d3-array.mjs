import * as d3 from "d3-array";

const readings = d3.range(24).map((hour) => ({ hour, shift: hour >> 3, heat: 15 + (hour % 7) }));
const heat = (reading) => reading.heat;
console.log(d3.min(readings, heat), d3.variance(readings, heat), d3.quantile(readings, 0.25, heat));
console.log(
  d3.rollups(
    readings,
    (rows) => d3.sum(rows, heat),
    (reading) => reading.shift,
  ),
);
console.log(d3.bin().value(heat).thresholds(4)(readings).length, d3.nice(0.3, 21.7, 5));
const ordered = d3.sort(readings, heat);
console.log(
  d3.bisector(heat).left(ordered, 18),
  d3.pairs(d3.ticks(0, 1, 4)),
  d3.mode(readings, heat),
);
console.log(
  d3.intersection([1, 2, 3], [2, 3]).size,
  d3.zip([1], [2]),
  d3.cumsum(readings, heat)[3],
);
console.log(d3.shuffle(ordered).length);
