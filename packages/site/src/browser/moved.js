// An object that got a page of its own is only listed on its module's. A link to it there, or to a part of it, leads on.

function followMoved() {
  const id = decodeURIComponent(location.hash.slice(1).replace(/%(?![\da-f]{2})/gi, "%25"));
  const rows = [...document.querySelectorAll(".rp-section-summary a[id]")];
  const row = rows.find((anchor) => id.startsWith(anchor.id) && /^($|[.([]|--)/.test(id.slice(anchor.id.length)));
  const link = row?.parentElement?.querySelector("a[href]");
  if (!row || !(link instanceof HTMLAnchorElement) || (id !== row.id && document.getElementById(id))) return;
  const rest = location.hash.slice(1).slice(encodeURI(row.id).length);
  if (link.hash !== location.hash || link.pathname !== location.pathname) location.replace(link.href + rest);
}

followMoved();
addEventListener("hashchange", followMoved);
