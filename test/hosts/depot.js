import { expect } from "vitest";

/** A package and pages that use all that must work in every host. */

export const python = "../../shop/src";
export const crateFile = `${python}/depot/__init__.py`;
const plan = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"></svg>';

const crate = `"""Stock."""

__all__ = ["Crate"]

class Crate:
    """Holds {{ goods }} and {% more %} <tags>, :smile: a < b {x}.

    ![The plan](plan.svg) and [the terms](terms.txt). It is [for sale][shop.Cart].

    .. _crate-sizes:

    Sizes
    -----
    Small or large [1]_.

    \`\`\`json
    {"size": "large"}
    \`\`\`

    .. [1] Measured inside.
    """

    def __len__(self) -> int:
        """How many it holds."""

    def pack(self, other: "list[Crate]", gently: bool = True) -> None:
        """Fill it.

        Args:
            other: Smaller crates.
            gently: Whether to use straw.

        Examples:
            >>> for crate in crates:
            ...     crate.pack([])
        """
`;

const guide = `---
title: Depot guide
---

Read on.

## What's new in 2.0?

## Loading \\{#how.to-load}

[](){#the-step} Mind the step.

## depot

::: depot
    options:
      member_options:
        backlinks: flat

## Old crates

::: 1.6.0/depot.Crate
`;

const links = `---
title: Links
---

## All of them

- [object][depot.Crate], [dunder][depot.Crate.__len__], [parameter][depot.Crate.pack(gently)], [old][1.6.0/depot.Crate]
- [heading][What's new in 2.0?], [title][Depot guide], [id][how.to-load], [anchor][the-step]
- [label][crate-sizes], [inner *heading*][Sizes], [](\`~shop.Cart.add\`), \`[code][depot.Crate]\`, grid[0][1]

| in | a |
| --- | --- |
| table | [cell][depot.Crate] |
`;

export const depotFiles = (docs) => ({
  [crateFile]: crate,
  [`${python}/depot/plan.svg`]: plan,
  [`${python}/depot/terms.txt`]: "No returns.",
  [`${python}/1.6.0/depot/__init__.py`]: 'class Crate:\n    """Made of wood."""\n',
  [`${python}/shop/extras.py`]: '"""Gift wrap."""\n\ndef wrap():\n    """Wrap it."""\n',
  [`${docs}/guide.md`]: guide,
  [`${docs}/deep/links.md`]: links,
});

/** `urls` has those of the two pages, of the page that shows `shop`, and of the site's root. */
export function expectDepot(output, urls) {
  const { guide, base } = urls;
  expect(output.faults()).toEqual([]);
  expect(output.links(urls.links)).toEqual({
    object: `${guide}#depot.Crate`,
    dunder: `${guide}#depot.Crate.__len__`,
    parameter: `${guide}#depot.Crate.pack(gently)`,
    old: `${guide}#1.6.0/depot.Crate`,
    heading: `${guide}#whats-new-in-20`,
    title: guide,
    id: `${guide}#how.to-load`,
    anchor: `${guide}#the-step`,
    label: `${guide}#crate-sizes`,
    "inner heading": `${guide}#depot.Crate--sizes`,
    add: `${urls.shop}#shop.Cart.add`,
    cell: `${guide}#depot.Crate`,
  });
  expect(output.text(urls.links)).toContain("[code][depot.Crate], grid[0][1]");
  expect(output.texts(urls.links, "td a")).toEqual(["cell"]);

  expect(output.text(guide)).toContain("Holds {{ goods }} and {% more %} <tags>, :smile: a < b {x}.");
  expect(output.text(guide)).toContain("Made of wood.");
  expect(output.text(guide)).toContain('{"size": "large"}');
  expect(output.text(guide)).not.toContain("{#");
  expect(output.text(guide, ".rp-example pre")).toBe(">>> for crate in crates:\n...     crate.pack([])");
  expect(output.links(guide, "dt code.rp-type a")).toEqual({ Crate: `${guide}#depot.Crate` });
  expect(output.links(guide)["for sale"]).toBe(`${urls.shop}#shop.Cart`);
  expect(Object.values(output.links(guide, ".rp-section-backlinks a"))).toContain(`${urls.links}#all-of-them`);
  expect(output.fetched(guide, 'img[alt="The plan"]')).toBe(plan);
  expect(output.fetched(guide, 'a[href*="terms.txt"]')).toBe("No returns.");

  expect(base + output.inventory()["shop.Cart"]).toBe(`${urls.shop}#shop.Cart`);
  expect(output.inventory("1.6.0/objects.inv")["depot.Crate"]).toBe(`../${guide.slice(base.length)}#1.6.0/depot.Crate`);
}

/** Edits the Python: one docstring changes and gains a mistake, on line 24, and one module goes. */
export function changePython(site) {
  site.edit(crateFile, "How many it holds.", "How full it is; see [][depot.Krate].");
  site.remove(`${python}/shop/extras.py`);
}

export const mistake = /depot.__init__\.py:24\b.*Cannot find `depot.Krate`; did you mean `depot.Crate`/;
