import { choose } from "../common/dialog.js";
import { button, byId, checkbox, fill, html, select, svg } from "../common/dom.js";
import { ask, messageOf } from "../common/server.js";
import { numberOf, textOf, valueAt } from "../common/values.js";
import { labelOf, t } from "../common/words.js";
import { fitted, pathOf } from "../pictures/plan.js";

/** @import { Project } from "../project.js" */

const MOST_BYTES = 16 * 2 ** 20;
const USUAL_THICKNESS = 0.2;
const UNITS = [
  ["0.001", "mm"],
  ["0.01", "cm"],
  ["1", "m"],
  ["0.0254", "in"],
  ["0.3048", "ft"],
];

/** @param {Project} project */
export function importButton(project) {
  const chooser = html("input", { type: "file", accept: ".dxf", hidden: true });
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    if (file) importPlan(project, file).finally(() => (chooser.value = ""));
  });
  const title = t("Lines, arcs and circles, in a file of up to 16 MB");
  return html(
    "div",
    { class: "import" },
    button(t("Import a DXF plan…"), () => chooser.click(), { title, "data-id": "import" }),
    chooser,
  );
}

/**
 * Shows what was found, and changes nothing until it is accepted.
 * @type {(project: Project, file: File) => Promise<void>}
 */
async function importPlan(project, file) {
  const content = html("div", { class: "imported" });
  const thickness = numberOf(valueAt(project.draft?.values, ["cells", "wall_thickness"])) || USUAL_THICKNESS;
  /** @type {{ unit: string | null, hide: string[] }} */
  const options = { unit: null, hide: [] };
  /** @type {KeyEdit[]} */
  let edits = [];

  /** @param {Partial<typeof options>} changed */
  async function read(changed) {
    Object.assign(options, changed);
    allow([]);
    try {
      if (file.size > MOST_BYTES) throw new Error(t("This is larger than the limit of 16 MB."));
      /** @type {PlanImport} */
      const plan = await ask("plan", { ...options, thickness }, file);
      const toggle = (/** @type {string} */ layer, /** @type {boolean} */ isShown) =>
        read({ hide: isShown ? options.hide.filter(each => each !== layer) : [...options.hide, layer] });
      const settings = html(
        "div",
        { class: "settings" },
        html(
          "label",
          { class: "row" },
          t("Unit"),
          select(UNITS, String(plan.unit), unit => read({ unit }), { "data-id": "unit" }),
        ),
        html("h3", {}, t("Layers")),
        plan.layers.map(layer =>
          checkbox(layer, !options.hide.includes(layer), isShown => toggle(layer, isShown), `layer:${layer}`),
        ),
      );
      fill(content, drawingOf(plan), settings, findingsOf(plan));
      allow(plan.edits);
    } catch (error) {
      fill(content, html("p", { class: "error" }, messageOf(error)));
    }
  }

  /** @param {KeyEdit[]} found */
  function allow(found) {
    edits = found;
    byId(content.closest("dialog") ?? content, "use")?.toggleAttribute("disabled", found.length === 0);
  }

  const answer = choose(t("The plan in {0}", file.name), content, { use: t("Use this plan"), cancel: t("Cancel") });
  await read({});
  if ((await answer) === "use") await project.edit(edits);
}

/** @param {PlanImport} plan */
function drawingOf(plan) {
  const arcs = plan.arcs.map(({ x, y, radius, from, sweep }) =>
    Array.from({ length: 49 }, (_, step) => ((from + (sweep * step) / 48) * Math.PI) / 180).flatMap(angle => [
      x + radius * Math.cos(angle),
      y + radius * Math.sin(angle),
    ]),
  );
  const strokes = [...arcs, ...plan.lines.map(line => [line.x, line.y, line.toX, line.toY])];
  const to = fitted(strokes, 480, 280, { left: 8, right: 8, top: 8, bottom: 8 });
  return svg(
    "svg",
    { width: 480, height: 280 },
    svg("path", { class: "drawn", d: strokes.map(stroke => pathOf(stroke, to)).join("") }),
  );
}

/** @param {PlanImport} plan */
function findingsOf(plan) {
  /** @param {any} value A list of walls or circles is shown by its count. */
  const shown = value =>
    Array.isArray(value) && typeof value[0] === "object" ? String(value.length) : t(textOf(value));
  const found = plan.edits.flatMap(({ path, value }) =>
    value === null ? [] : [html("span", {}, `${labelOf(String(path[1]))} `, html("b", {}, shown(value)))],
  );
  return html(
    "div",
    { class: "findings", role: "status" },
    html("p", { class: "row wrap" }, found, found.length > 0 && html("span", { class: "soft" }, t("Sizes are in m."))),
    plan.problem !== null && html("p", { class: "error" }, t(plan.problem)),
    plan.remark !== null && html("p", { class: "doubt" }, t(plan.remark)),
    plan.unread > 0 &&
      html(
        "p",
        { class: "doubt" },
        t(
          "Blocks, ellipses and splines are not read, and the drawing has {0}. Explode any that are walls.",
          plan.unread,
        ),
      ),
  );
}
