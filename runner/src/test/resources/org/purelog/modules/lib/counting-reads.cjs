const reads = { seen: false };
const missing = undefined;
const inner = {
  wanted: 1,
  get unwanted() {
    reads.seen = true;
    return 2;
  },
};

exports.reads = reads;
Object.defineProperty(exports, "wanted", {
  enumerable: true,
  get: function () { return inner.wanted; },
});
Object.defineProperty(exports, "unwanted", {
  enumerable: true,
  get: function () { return inner.unwanted; },
});
Object.defineProperty(exports, "broken", {
  enumerable: true,
  get: function () { return missing.name; },
});
