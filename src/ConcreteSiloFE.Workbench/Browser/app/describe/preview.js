import { checkbox, figure, fill, html, picture } from "../common/dom.js";
import { t } from "../common/words.js";
import { chartPicture } from "../pictures/chart.js";
import { planPicture } from "../pictures/plan.js";
import { sectionPicture } from "../pictures/section.js";
import { SolidView } from "../pictures/solid.js";

/** @import { Project } from "../project.js" */

/** @type {Record<string, { label: string, colour: string, isDashed?: boolean }>} By the symbols of EN 1991-4. */
const PRESSURES = {
  phe: { label: "wall, discharge", colour: "#0b5394" },
  phf: { label: "wall, filling", colour: "#0b5394", isDashed: true },
  pwe: { label: "friction", colour: "#c2570c" },
  pvf: { label: "vertical", colour: "#59636e", isDashed: true },
  pne: { label: "hopper, discharge", colour: "#17693a" },
  pnf: { label: "hopper, filling", colour: "#17693a", isDashed: true },
};

/** @type {(title: Child | Child[], ...content: Child[]) => HTMLElement} */
const pane = (title, ...content) =>
  html("section", { class: "card pane" }, html("h3", { class: "row" }, title), content);

/** The four pictures that follow each change. */
export class Preview {
  element = html("div", { class: "preview" });
  #legend = html("div", { class: "legend" });
  #about = html("span", { class: "soft", "data-id": "picked" });
  #through = html("span", { class: "soft" });
  #of = html("span", { class: "soft" });
  #held = html("span", { class: "soft" });
  #kept = html("p", { class: "kept badge warn" });
  /** @type {Outline | null} */
  #outline = null;
  #project;
  #solid;
  #pictures;

  /** @param {Project} project */
  constructor(project) {
    this.#project = project;
    const pick = (/** @type {string} */ name) => project.pick(name);
    const solid = (this.#solid = new SolidView(pick));
    /** @type {(draw: (width: number, height: number, outline: Outline) => Child) => Picture} */
    const following = draw => picture((width, height) => this.#outline && draw(width, height, this.#outline));
    const plan = following((width, height, { plan, compartments, through, cutAt }) =>
      planPicture(width, height, {
        walls: plan,
        places: compartments.map(each => each.place),
        classOf: name => (name === through ? "picked" : ""),
        pick,
        cutAt,
      }),
    );
    const section = following(sectionPicture);
    const chart = following((width, height) => {
      const curves = this.#picked()?.pressures.map(({ name, points }) => ({ points, ...PRESSURES[name] })) ?? [];
      return curves.length > 0
        ? chartPicture(width, height, curves, "kPa")
        : html("p", { class: "empty" }, t("It holds no product."));
    });
    this.#pictures = [plan, section, chart];

    // A lone cell shows nothing but a wall until it is cut.
    solid.isCut = project.outline?.compartments.length === 1;
    const cut = checkbox(t("Cut open"), solid.isCut, isCut => Object.assign(solid, { isCut }).draw());
    fill(
      this.element,
      pane([t("3D view"), this.#held, html("span", { class: "grow" }), cut], solid.element),
      pane([t("Plan"), this.#about], plan.element),
      pane([t("Section"), this.#through], section.element),
      pane([t("Pressures"), this.#of], html("div", { class: "charted" }, chart.element, this.#legend)),
      this.#kept,
    );
  }

  update() {
    const { outline, draft } = this.#project;
    this.element.classList.toggle("is-kept", draft?.outline === null);
    this.#kept.textContent = outline
      ? t("The last good picture. Mend the mistakes to see the change.")
      : t("Mend the mistakes to see the silo.");
    if (outline === this.#outline) return;

    this.#outline = outline;
    const picked = this.#picked();
    if (!outline || !picked) return;
    const { name, area } = picked.place;
    const total = outline.compartments.reduce((sum, each) => sum + each.capacity, 0);
    this.#held.textContent = total > 0 ? t("holds {0} t", figure(total, 0)) : "";
    this.#about.textContent = `${name}: ${figure(area, 2)} m², ${figure(picked.capacity, 0)} t`;
    this.#through.textContent = t("through {0}", name);
    this.#of.textContent = t("in {0}: symmetric, characteristic", name);
    fill(
      this.#legend,
      picked.pressures.map(({ name, points }) => {
        const { label, colour, isDashed } = PRESSURES[name];
        const greatest = Math.max(...points.filter((_, at) => at % 2 === 0));
        const style = `border-left: 3px ${isDashed ? "dashed" : "solid"} ${colour}`;
        return html(
          "div",
          { style, "data-id": name },
          html("b", {}, "p", html("sub", {}, name.slice(1)), ` ${figure(greatest, 1)}`),
          html("small", {}, t(label)),
        );
      }),
    );
    this.#pictures.forEach(each => each.redraw());
    this.#solid.picked = name;
    this.#solid.show(outline);
  }

  #picked() {
    return this.#outline?.compartments.find(each => each.place.name === this.#outline?.through);
  }
}
