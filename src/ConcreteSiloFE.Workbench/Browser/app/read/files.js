import { button, figure, fill, html, tabs } from "../common/dom.js";
import { address, ask } from "../common/server.js";
import { t } from "../common/words.js";

/** @typedef {{ file: string, folder: string }} Source */

const PURPOSES = new Map([
  ["report.html", "The calculation report"],
  ["drawings.pdf", "Every sheet, at its paper size"],
  ["schedule.xlsx", "The bar bending schedule"],
  ["schedule.csv", "The schedule, as a plain table"],
  ["schedule.abs", "The schedule, for bending machines"],
  ["tendons.csv", "The stressing schedule"],
  ["results.xlsx", "Loads, forces and reactions"],
  ["reinforcement.csv", "The bars of each region"],
  ["bars.yaml", "The designed bars, to check again"],
  ["summary.json", "The verdict, for scripts"],
]);
const ZOOM = { step: 1.6, most: 12 };

/** @type {(source: Source, name: string, text: string, attributes?: Attributes) => HTMLElement} */
export const outputLink = (source, name, text, attributes = {}) =>
  html(
    "a",
    {
      href: address("output", { ...source, name }),
      ...(name === "report.html" ? { target: "_blank" } : { download: true }),
      ...attributes,
    },
    text,
  );

/** @param {Source} source */
export async function filesPane(source) {
  /** @type {OutputEntry[]} */
  const entries = await ask("outputs", source);
  const rows = entries.map(({ name, bytes }) =>
    html(
      "tr",
      {},
      html("td", {}, outputLink(source, name, name)),
      html("td", { class: "soft" }, name.endsWith(".dxf") ? t("A sheet, for CAD") : t(PURPOSES.get(name) ?? "")),
      html("td", { class: "number" }, bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${figure(bytes / 1e6, 1)} MB`),
    ),
  );
  const all = html(
    "a",
    { class: "button primary", href: address("outputs.zip", source), download: true },
    t("Download all"),
  );
  return html(
    "div",
    { class: "narrow" },
    html(
      "p",
      { class: "row" },
      html("span", { class: "grow" }, t("These files are in the folder {0}, beside the project.", source.folder)),
      all,
    ),
    html("table", { class: "card" }, html("tbody", {}, rows)),
  );
}

/** @param {Source} source */
export async function sheetsPane(source) {
  /** @type {[{ title: string, picture: string }[], OutputEntry[]]} */
  const [sheets, entries] = await Promise.all([ask("sheets", source), ask("outputs", source)]);
  if (sheets.length === 0) return html("p", { class: "empty" }, t("This run has no drawings. A design has."));

  const [list, download, image] = [
    html("div", { class: "check-list" }),
    html("span"),
    html("img", { draggable: "false" }),
  ];
  const frame = html("div", { class: "sheet-frame", tabindex: 0 }, image);
  const drawings = entries
    .filter(entry => /^drawings\/\d+-.*\.dxf$/.test(entry.name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  let zoom = 1;

  /** @type {(factor: number, x?: number, y?: number) => void} About a point of the frame. */
  function magnify(factor, x = frame.clientWidth / 2, y = frame.clientHeight / 2) {
    const next = Math.min(ZOOM.most, Math.max(1, zoom * factor));
    const [left, top] = [((frame.scrollLeft + x) * next) / zoom - x, ((frame.scrollTop + y) * next) / zoom - y];
    zoom = next;
    image.style.width = image.style.height = `${100 * zoom}%`;
    frame.scrollTo(left, top);
  }

  /** @param {string} id */
  function pick(id) {
    const sheet = sheets[Number(id)];
    const drawing = drawings.length === sheets.length && drawings[Number(id)];
    fill(
      list,
      tabs(
        "checks",
        sheets.map((each, index) => ({ id: String(index), content: each.title })),
        id,
        pick,
      ),
    );
    fill(download, drawing && outputLink(source, drawing.name, t("Download this sheet (DXF)"), { class: "button" }));
    Object.assign(image, { src: sheet.picture, alt: sheet.title });
    magnify(0);
  }

  frame.addEventListener("wheel", event => {
    const { left, top } = frame.getBoundingClientRect();
    event.preventDefault();
    magnify(2 ** (-event.deltaY / 300), event.clientX - left, event.clientY - top);
  });
  frame.addEventListener(
    "pointermove",
    event => event.buttons === 1 && frame.scrollBy(-event.movementX, -event.movementY),
  );
  pick("0");
  const tools = html(
    "div",
    { class: "row" },
    button("+", () => magnify(ZOOM.step), { "aria-label": t("Zoom in") }),
    button("−", () => magnify(1 / ZOOM.step), { "aria-label": t("Zoom out") }),
    button(t("Whole sheet"), () => magnify(0)),
    html("span", { class: "soft grow" }, t("Scroll to zoom, and drag to move.")),
    download,
    entries.some(entry => entry.name === "drawings.pdf") &&
      outputLink(source, "drawings.pdf", t("All sheets (PDF)"), { class: "button" }),
  );
  return html("div", { class: "checks-pane" }, list, html("div", { class: "sheet" }, tools, frame));
}
