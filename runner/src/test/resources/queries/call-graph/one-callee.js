// param: callee=leaf
function leaf() {}
function branch() { leaf(); } // expect: branch | leaf
branch();
