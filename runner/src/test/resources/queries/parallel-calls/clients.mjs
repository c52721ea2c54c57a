export const settings = { level: 0 };
let count = 0;
function set(o) { o.level = 1; }
function get(o) { return o.level; }
function bump() { count++; }
export function mayAlias(a, b) { set(a); get(b); }
export function mayBeOurs(a) { set(a); get(settings); }
export function mayBeTheirs(a) { set(settings); get(a); }
export function callsBack(f) { f(); bump(); }
export function onlyReads(a, b) { get(a); get(b); } // expect: onlyReads | get | get | cancel the second if the code before it throws
export function hidden(a) { bump(); set(a); } // expect: hidden | bump | set | none
