function before() { // expect: pure
  return 1;
}
function after() { // expect: unreached
  return 2;
}
before();
return;
after();
