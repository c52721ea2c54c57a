var calls = 0;
function square(n) {
  return n * n;
}
function countedSquare(n) {
  calls++;
  return square(n);
}
var squares = [1, 2, 3].map(countedSquare);
console.log(squares, calls);
