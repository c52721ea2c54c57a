import { wanted, broken, reads } from "./lib/counting-reads.cjs";

function afterThrowingGetter() { // expect: pure
  return wanted;
}
function afterGetterThatNobodyImports() { // expect: pure
  return reads;
}
if (broken === undefined) afterThrowingGetter();
if (reads.seen) afterGetterThatNobodyImports();
