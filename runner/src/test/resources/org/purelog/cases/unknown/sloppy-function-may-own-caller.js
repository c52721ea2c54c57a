function sloppy() {} // expect: unreached
function strict() { "use strict"; } // expect: unreached
function ownedBySloppy() {} // expect: pure
function ownedByStrict() {} // expect: unreached
if (sloppy.hasOwnProperty("caller")) ownedBySloppy();
if (strict.hasOwnProperty("caller")) ownedByStrict();
