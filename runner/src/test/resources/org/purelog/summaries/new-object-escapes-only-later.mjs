// Unknown code cannot have changed an object that the running call has made.
import { keep } from "not-installed";
function pair(item) { const both = []; both.push(item, item); return both; } // expect: pure
const kept = pair(1);
function count() { return kept.indexOf(1); } // expect: procedure
keep(kept);
count();
