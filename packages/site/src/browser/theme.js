// The switch between light and dark. A choice that agrees with the system's is forgotten, so that the site follows it again.

document.querySelector(".rp-switch-theme")?.addEventListener("click", () => {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const chosen = (dataset.theme || system) === "dark" ? "light" : "dark";
  dataset.theme = chosen === system ? "" : chosen;
  try {
    localStorage.setItem("rp-theme", dataset.theme);
  } catch {
    // With storage turned off, the choice holds for this page.
  }
});
