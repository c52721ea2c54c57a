export abstract class Shape {
  #names: string[] = [];
  constructor(protected label: string) {} // expect: pure
  abstract draw(): void;
  title() { return this.label.trim(); } // expect: observer
  heading() { return this.title().toUpperCase(); } // expect: observer
  knows(name: string) { return this.#names.includes(name); } // expect: observer
  learn(name: string) { this.#names.push(name); } // expect: procedure
  paint() { this.draw(); } // expect: procedure
}
export class Open { size() { return 1; } }
export function ofClass(shape: Shape) { return shape.title(); } // expect: observer
export function ofLookalike(open: Open) { return open.size(); } // expect: procedure

export enum Level { Low, High }
export const LIMITS = { low: 1 } as const;
export const SETTINGS = { low: 1 };
export function high() { return Level.High; } // expect: pure
export function limit() { return LIMITS.low; } // expect: pure
export function setting() { return SETTINGS.low; } // expect: observer
