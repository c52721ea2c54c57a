// The helper has more callers than contexts, and each caller still finds only its own property.
let count = 0;
const table = { twice: (n) => n * 2, tick: () => ++count };
function lookUp(name) { return table[name]; }
function viaHelper(name) { return lookUp(name); }

function useUpContexts() {
  viaHelper("au"); viaHelper("av"); viaHelper("aw"); viaHelper("ax"); viaHelper("ay"); viaHelper("az");
  viaHelper("bu"); viaHelper("bv"); viaHelper("bw"); viaHelper("bx"); viaHelper("by"); viaHelper("bz");
  viaHelper("cu"); viaHelper("cv"); viaHelper("cw"); viaHelper("cx"); viaHelper("cy"); viaHelper("cz");
  viaHelper("du"); viaHelper("dv"); viaHelper("dw"); viaHelper("dx"); viaHelper("dy"); viaHelper("dz");
  viaHelper("eu"); viaHelper("ev"); viaHelper("ew"); viaHelper("ex"); viaHelper("ey"); viaHelper("ez");
  viaHelper("fu"); viaHelper("fv"); viaHelper("fw"); viaHelper("fx"); viaHelper("fy"); viaHelper("fz");
}
function quiet() { return viaHelper("twice")(1); } // expect: pure
function loud() { return viaHelper("tick")(); } // expect: procedure

for (let round = 0; round < 2; round++) { useUpContexts(); quiet(); loud(); }
