import { expect, test } from "vitest";
import { createSearch } from "../src/browser/ranking.search.mjs";

const object = (id, kind, text = "Does it.", parts = "") => [id, "", kind, [text], parts];
const search = createSearch({
  pages: [
    [
      "api.html",
      "API",
      [
        object("shop.cart", "module"),
        object("shop.Cart", "class", "Holds items.", "(owner) .weight_ limit"),
        object("shop.Cart.total", "property"),
        object("shop.Cart.add_item", "method"),
        object("shop.Cart.__len__", "method"),
        object("shop.GiftCard", "class"),
        object("shop.GiftCard.total", "property"),
        object("shop.GiftCard.cart", "attribute"),
        object("shop.HTTPGateway", "class", "Retries a declined payment."),
        object("shop.AsyncCart", "class"),
        object("shop.pay", "function", "Pays.", "(gift_card)"),
        object("shop.totals", "function"),
        object("shop.constructor", "function"),
      ],
    ],
    [
      "guide.html",
      "Guide",
      [
        ["v2", "Moving to 2.0 (beta)", "", ["Größen ändern sich.", "购物车里的商品"], ""],
        ["refunds", "Refunds", "", ["Set `refund-days` in the settings."], ""],
      ],
    ],
  ],
  otherNames: {
    "shop.Cart": [
      ["shop.Basket", 0],
      ["shop.SharedCart", 1],
    ],
  },
});

test.each([
  ["cart", "shop.Cart"],
  ["total", "shop.Cart.total"],
  ["constructor", "shop.constructor"],
  ["__len__", "shop.Cart.__len__"],
  ["len", "shop.Cart.__len__"],
  ["add_i", "shop.Cart.add_item"],
  ["additem", "shop.Cart.add_item"],
  ["add item", "shop.Cart.add_item"],
  ["async cart", "shop.AsyncCart"],
  ["gift_card", "shop.pay(gift_card)"],
  ["gateway", "shop.HTTPGateway"],
  ["GfitCrad", "shop.GiftCard"],
  ["GiftCard.total", "shop.GiftCard.total"],
  ["giftcard total", "shop.GiftCard.total"],
  ["gc.total", "shop.GiftCard.total"],
  ["my_cart.total", "shop.Cart.total"],
  ["card2.totla", "shop.GiftCard.total"],
  ["shop._cart.Cart.total", "shop.Cart.total"],
  ["Basket", "shop.Cart"],
  ["SharedCart.total", "shop.Cart.total"],
  ['>>> n = await carts["a.b"].add_item(Item(1), count=2)', "shop.Cart.add_item"],
  ["from shop import GiftCard", "shop.GiftCard"],
  ["owner", "shop.Cart(owner)"],
  ["Cart(owner=", "shop.Cart(owner)"],
  ["cart owner", "shop.Cart(owner)"],
  ["Cart(ada", "shop.Cart"],
  ["limit=", "shop.Cart"],
  ["weight_", "shop.Cart.weight_"],
  ["how do I retry payments", "shop.HTTPGateway"],
  ["declnied", "shop.HTTPGateway"],
  ["moving to 2.0 (beta)", "v2"],
  ["andern", "v2"],
  ["商品", "v2"],
  ["refund-days", "refunds"],
  ["guide refunds", "refunds"],
])("%s finds %s", (query, id) => {
  expect(search(query, 1).hits[0]?.id).toBe(id);
});

test.each(["", " ", "(", "...", "zebra", "holds zebra", "\\"])("%j finds nothing", (query) => {
  expect(search(query, 5)).toMatchObject({ hits: [], count: 0 });
});

test("of two equal names, the one with more weight comes first", () => {
  const passages = [object("shop.A.run", "method"), [...object("shop.B.run", "method"), 3]];
  expect(createSearch({ pages: [["", "", passages]], otherNames: {} })("run", 1).hits[0].id).toBe("shop.B.run");
});

test("a class and a dot list its members", () => {
  expect(search("GiftCard.", 3).hits.map(({ title }) => title.slice(5))).toEqual([
    "GiftCard",
    "GiftCard.total",
    "GiftCard.cart",
  ]);
});
