const shared = {};
class Adopts { constructor() { return shared; } } // expect: pure
class Makes { constructor() { return {}; } } // expect: pure
class OnOld extends Adopts { mark = 1; }
class OnNew extends Makes { mark = 1; }
const stampsOld = () => new OnOld(); // expect: procedure
const stampsNew = () => new OnNew(); // expect: pure
stampsOld();
stampsNew();
