// param: name=cache
const cache = new Map([[1, { hits: [] }]]);
const other = new Map();
export function remember(key) { cache.set(key, 1); } // expect: remember | contents | cache | Map.prototype.set
function clear(map) { map.clear(); } // expect: clear | contents | cache | Map.prototype.clear
export function forget() { clear(cache); }
export function elsewhere(key) { other.set(key, cache.size); }
