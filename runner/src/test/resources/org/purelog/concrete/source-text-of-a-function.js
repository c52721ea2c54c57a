function sum(left, right) { return left + right; } // expect: unreached
class Shape {}

function sawParameters() {} // expect: pure
function sawClass() {} // expect: pure
function sawNative() {} // expect: pure
function tookOwnForNative() {} // expect: unreached

if (String(sum) === "function sum(left, right) { return left + right; }") sawParameters();
if (/^class Shape/.test(Shape.toString())) sawClass();
if (String(Math.max).includes("[native code]")) sawNative();
if (String(sum).includes("[native code]")) tookOwnForNative();
