class Cart {
  add(item) { return [item].map((each) => each); }
  clear() {}
}
const cart = new Cart();
cart.add(1);
if (Math.random() < 0.5) new Intl.Collator();
if (Math.random() < 0.5) cart.missing();
