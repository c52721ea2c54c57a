// The abstract machine sends calls with very many callees through these, so that they share edges.

function callAny(callees, receiver, ...values) {
  "dispatches";
  return $apply(callees, receiver, values);
}

function constructAny(callees, newTarget, ...values) {
  "dispatches";
  return $construct(callees, values, newTarget);
}
