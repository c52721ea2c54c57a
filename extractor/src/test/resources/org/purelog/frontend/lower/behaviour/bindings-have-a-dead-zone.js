throws(ReferenceError, () => { x; let x; });
throws(ReferenceError, () => { const early = () => x; early(); let x; });
throws(ReferenceError, () => { switch (1) { case 0: let x = 1; case 1: x; } });
throws(ReferenceError, () => { for (const x of [x]); });
throws(ReferenceError, () => ((a = b, b) => a)());
throws(ReferenceError, () => { class A extends A {} });
throws(TypeError, () => { const x = 1; x = 2; });
same((() => { switch (0) { case 0: let x = 1; case 1: return x; } })(), 1);
