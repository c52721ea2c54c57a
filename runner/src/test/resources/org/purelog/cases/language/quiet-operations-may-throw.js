"use strict";
class Closed { constructor() { return Object.freeze({}); } } // expect: pure
class WithField extends Closed { field; }
const onField = () => 0; // expect: pure
const onPattern = () => 0; // expect: pure
const onLength = () => 0; // expect: pure
const onGetter = () => 0; // expect: pure
const onNothing = () => 0; // expect: unreached
try { new WithField(); } catch { onField(); }
const frozen = Object.freeze(/a/g);
try { "a".match(frozen); } catch { onPattern(); }
const [length, size] = "length size".split(" ");
try { [][length] = -1; } catch { onLength(); }
const impostor = Object.create(Map.prototype);
try { impostor[size]; } catch { onGetter(); }
try { ({})[size] = -1; } catch { onNothing(); }
