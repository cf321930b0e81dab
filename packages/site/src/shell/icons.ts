const paths = {
  menu: "M4 6h16M4 12h16M4 18h16",
  search: "M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 20 20",
  theme: "M20 14.2A8.2 8.2 0 0 1 9.8 4 8.2 8.2 0 1 0 20 14.2",
  repository:
    "M7 7.5v9M17 10.5c0 4-10 2-10 6M9 5.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0M9 18.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0M19 8.5a2 2 0 1 1-4 0 2 2 0 0 1 4 0",
  contents: "M4 6h16M9 12h11M9 18h11M4.5 12h.5M4.5 18h.5",
};

export const icon = (name: keyof typeof paths): string =>
  `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${paths[name]}"/></svg>`;
