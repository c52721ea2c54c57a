// A closure that a function makes and runs is part of its body.
/** @pure */
function total(numbers) {
  let sum = 0;
  [...numbers].forEach(number => { sum += number; });
  return sum;
}

/** @local out */
function collect(out) {
  const add = value => out.push(value);
  add(1);
  [2, 3].forEach(value => out.push(value));
}

/** @nosideeffects */
function marksElements(items) {
  [...items].forEach(item => { item.seen = true; }); // both: violation
}

/** @local out */
function reachesFurther(out) {
  [1].forEach(value => { out.inner.x = value; }); // both: violation
}

/** @fresh */
function counter() {
  let count = 0;
  return () => count++;
}

/** @nosideeffects */
function swapped(old) {
  let target = {};
  const redirect = () => { target = old; };
  redirect();
  target.x = 1; // both: violation
}
