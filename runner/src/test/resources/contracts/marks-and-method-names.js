// An annotation may trust the name of a method. A mark may only where all objects agree on it.

/*#__NO_SIDE_EFFECTS__*/
function enter(socket) {
  return socket.join('hall'); // both: unproved
}

/*#__NO_SIDE_EFFECTS__*/
function leave(place) {
  return place.replace('/', ''); // both: unproved
}

/*#__NO_SIDE_EFFECTS__*/
function tidy(node) {
  return normalised(node); // both: unproved
}

/** @nosideeffects */
function normalised(node) {
  return node.normalize();
}

/*#__NO_SIDE_EFFECTS__*/
function drain(items) { // check: unproved
  for (const item of items);
}

/*#__NO_SIDE_EFFECTS__*/
async function send(query) {
  await query; // both: unproved
}

/*#__NO_SIDE_EFFECTS__*/
async function derive(query) { return Object.create(query); } // both: unproved

/*#__NO_SIDE_EFFECTS__*/
function shout(text) {
  return text.trim().toUpperCase();
}

/*#__NO_SIDE_EFFECTS__*/
function pair(first, second) {
  return [first, second].join();
}
