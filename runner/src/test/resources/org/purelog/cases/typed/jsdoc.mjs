/**
 * @typedef {Object} User
 * @property {string} name
 * @property {Array.<string>} [roles]
 */
/** @param {User} user */
export function greet(user) { return user.name.trim() + user.roles.includes("a"); } // expect: observer
/** @param {?String=} text @param {...number} rest */
export const pad = (text, ...rest) => text.padEnd(rest[0] * 2); // expect: pure
/**
 * @param {Object} options
 * @param {string} [options.label="a"] the label
 */
export function label(options) { return options.label.trim(); } // expect: observer
/** @param {import("./parts/types").Imported} value */
export function imported(value) { return value.label.trim(); } // expect: observer
/** @param {string} other */
export function misnamed(text) { return text.trim(); } // expect: procedure
/** @param {string | function(): string} text */
export function unreadable(text) { return text.trim(); } // expect: procedure
/** @private @param {string} text */
export function internal(text) { return text.trim(); } // expect: procedure
