export function assign(source, target) { target.x = source.x; } // expect: assign | argument 2 | target
export function swapped(target, source) { assign(source, target); } // expect: swapped | argument 1 | target
export function deep({ inner }) { inner.x = 1; } // expect: deep | argument 1
export function receiver() { this.x = 1; } // expect: receiver | this
export function copied(source) { const copy = {}; assign(source, copy); return copy; }
export function rebound(source) { source = {}; source.x = 1; }
