
// Paper cannot be unfolded, so everything is opened for printing and closed again afterwards.
addEventListener("beforeprint", () => {
  const folded = [...document.querySelectorAll("details:not([open])")];
  folded.forEach(fold => { fold.open = true; });
  addEventListener("afterprint", () => folded.forEach(fold => { fold.open = false; }), { once: true });
  numberContents();
  nameSections();
});

// CSS cannot tell on which page a link ends. So the report is laid out, in its print styles, in columns that are each
// the size of a page: the browser breaks columns as it breaks pages.
function numberContents() {
  const rules = [...document.styleSheets].flatMap(sheet => [...sheet.cssRules]).filter(rule => rule instanceof CSSMediaRule);
  const media = rules.map(rule => rule.media.mediaText);
  const [main, scrolled] = [document.querySelector("main"), scrollY];
  rules.forEach((rule, index) => { rule.media.mediaText = media[index] === "print" ? "all" : "not all"; });
  main.classList.add("in-columns");
  const first = main.getBoundingClientRect();
  const links = [...document.querySelectorAll("nav a")];
  const lefts = links.map(link => document.getElementById(link.hash.slice(1))?.getClientRects()[0]?.left);
  links.forEach((link, index) => {
    link.dataset.page = lefts[index] === undefined ? "" : 1 + Math.round((lefts[index] - first.left) / first.width);
  });
  main.classList.remove("in-columns");
  rules.forEach((rule, index) => { rule.media.mediaText = media[index]; });
  scrollTo(scrollX, scrolled);
}

// Each section but the first has pages of its own name, whose running title names it.
function nameSections() {
  const style = document.createElement("style");
  style.textContent = [...document.querySelectorAll("main > section")].map((section, index) => {
    const title = `"${CSS.escape(`${index + 1} ${section.querySelector("h2")?.textContent ?? ""}`)}"`;
    return index === 0
      ? `@page { @top-right { content: ${title}; } }`
      : `main > section:nth-of-type(${index + 1}) { page: section-${index}; }
         @page section-${index} { @top-right { content: ${title}; } }`;
  }).join("\n");
  document.head.append(style);
  addEventListener("afterprint", () => style.remove(), { once: true });
}
