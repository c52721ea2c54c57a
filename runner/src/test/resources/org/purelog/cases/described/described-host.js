const hero = new engine.Sprite("hero");
const vector = { x: 1 };
function clamps(value) { return clamp(value); } // expect: pure
function tellsTime() { return engine.now(); } // expect: observer
function draws() { engine.draw(hero); } // expect: procedure
function measures() { return engine.measure(vector); } // expect: observer
function normalisesOld() { engine.normalise(vector); } // expect: procedure
function normalisesFresh() { engine.normalise({ x: 2 }).x = 1; } // expect: pure
function changesSettings() { engine.settings().speed = 2; } // expect: pure
function position() { return hero.x; } // expect: observer
function movesHero() { hero.move(1, 1); } // expect: procedure
function movesNew() { return new engine.Sprite("new").move(1, 1).x; } // expect: pure
function count() { vector.x++; } // expect: procedure
function visits() { engine.each([1], count); } // expect: procedure
function defers() { engine.later(count); } // expect: pure
function usesUnlisted() { engine.unlisted(); } // expect: procedure
clamps(1), tellsTime(), draws(), normalisesFresh(), changesSettings(), movesNew();
measures(), normalisesOld(), measures();
position(), movesHero(), position();
visits(), defers(), usesUnlisted();
