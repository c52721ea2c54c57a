// Stands between the calls of a method on a client's object and the program's many methods of that
// name, so that their edges add up and do not multiply.
function callByName(name, first, second, third, fourth, fifth, sixth) {
  return this[name](first, second, third, fourth, fifth, sixth);
}
