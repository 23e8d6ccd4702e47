// This runs without an error, but it has a bug, and code that nothing uses.
class Cart {
  items = [];

  add(name, price) {
    this.items.push({ name, price });
    return this;
  }

  total(discount) {
    return this.items.reduce((sum, item) => sum + discount(item.price), 0);
  }

  clear() {
    this.items = [];
  }
}

const fullPrice = (price) => price;
const percentOff = (percent) => function reduced(price) {
  return price * (1 - percent / 100);
};

function checkout(cart, discount) {
  const total = cart.total(discount);
  if (total > 100) cart.addGift();
  return total;
}

const cart = new Cart().add("tea", 4).add("teapot", 36);
console.log(checkout(cart, fullPrice), checkout(cart, percentOff(25)));
