function refusesText() {} // expect: pure
function refusesBigInt() {} // expect: pure
function takesConverted() {} // expect: pure
try { new BigInt64Array(1)[0] = "1.5"; } catch (error) { refusesText(); }
try { new Int8Array(1)[0] = 1n; } catch (error) { refusesBigInt(); }
new BigInt64Array(1)[0] = Object(1n);
takesConverted();
