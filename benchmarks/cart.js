var taxRate = 0.2;

// Pure: it fills an array, but one that it made itself.
function prices(items) {
  var result = [];
  items.forEach(function collect(item) {
    result.push(item.price);
  });
  return result;
}

// An observer: it writes nothing, but the same call can give another answer.
function withTax(price) {
  return price * (1 + taxRate);
}

// A procedure: it changes what existed before the call.
function setTaxRate(rate) {
  taxRate = rate;
}

var cart = [{ price: 10 }, { price: 25 }];
console.log(prices(cart).map(withTax));
setTaxRate(0.25);
console.log(prices(cart).map(withTax));
