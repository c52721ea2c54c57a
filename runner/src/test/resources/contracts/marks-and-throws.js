// A mark must not cost a program the throw for which it made the call. An annotation allows it.
const assert = require('node:assert');
const fs = require('node:fs');
const text = process.env.TEXT ?? '';
const positive = (n) => { if (n <= 0) throw new RangeError('not positive'); return n; };
const parses = (json) => { try { JSON.parse(json); return true; } catch { return false; } };
const tidily = (json) => { try { return JSON.parse(json); } finally { json.length; } };
const each = (all) => { for (const json of all) JSON.parse(json); return all; };
const later = async (json) => JSON.parse(json);

/*#__PURE__*/ JSON.parse(text); // check: unproved
/*#__PURE__*/ JSON.parse('{"a": 1,}'); // check: unproved
/*#__PURE__*/ JSON.parse.call(null, text); // check: unproved
/*#__PURE__*/ [text].map(decodeURIComponent); // check: unproved
/*#__PURE__*/ new URL(text); // check: unproved
/*#__PURE__*/ new URL('no scheme'); // check: unproved
/*#__PURE__*/ new RegExp(text); // check: unproved
/*#__PURE__*/ new RegExp('('); // check: unproved
/*#__PURE__*/ new Intl.DateTimeFormat('en', { timeZone: text }); // check: unproved
/*#__PURE__*/ BigInt(text); // check: unproved
/*#__PURE__*/ assert(text); // check: unproved
/*#__PURE__*/ fs.readFileSync(text); // check: unproved
/*#__PURE__*/ positive(text.length); // check: unproved
/*#__PURE__*/ tidily(text); // check: unproved
/*#__PURE__*/ each(new Set([text])); // check: unproved
/*#__PURE__*/ later(text); // check: unproved
/*#__PURE__*/ Promise.reject(text); // check: unproved
/*#__PURE__*/ new Promise((resolve, reject) => reject(text)); // check: unproved
try {
  /*#__PURE__*/ positive(0); // check: violation
} catch {}

/*#__PURE__*/ JSON.parse('{"a": [1, null]}');
/*#__PURE__*/ new URL('https://example.com/a?b');
/*#__PURE__*/ new RegExp('^a+$', 'i');
/*#__PURE__*/ new Intl.NumberFormat('en-GB');
/*#__PURE__*/ new AbortController();
/*#__PURE__*/ BigInt(1);
/*#__PURE__*/ decodeURIComponent('a%20b');
/*#__PURE__*/ assert(true);
/*#__PURE__*/ positive(1);
/*#__PURE__*/ parses(text);
/*#__PURE__*/ text.repeat(2);

/*#__NO_SIDE_EFFECTS__*/
function marked(json) {
  return JSON.parse(json); // both: unproved
}

/** @nosideeffects */
function annotated(json) {
  return JSON.parse(json);
}
