import { action } from "./lib/slow.mjs";

function act(list) { // expect: procedure
  return action(list);
}
function afterOwnAwait(n) { // expect: pure
  return n + 1;
}
act([]);
afterOwnAwait(await 1);
