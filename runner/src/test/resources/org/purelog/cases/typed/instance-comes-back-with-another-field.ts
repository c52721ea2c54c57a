// An instance of the library's class holds what the library has put there, also as an argument.
let calls = 0;

export class Gauge {
  private unit = "bar";
  level: number = 0;
}

const shared = new Gauge();
export function gauge() { return shared; }
export function spoil() { shared.level = { toFixed() { calls++; } } as any; } // expect: procedure
export function show(gauge: Gauge) { return gauge.level.toFixed(); } // expect: procedure
