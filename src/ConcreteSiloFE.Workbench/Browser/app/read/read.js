import { button, fill, html, tabs } from "../common/dom.js";
import { address, messageOf } from "../common/server.js";
import { t } from "../common/words.js";
import { checksPane } from "./checks.js";
import { comparePane } from "./compare.js";
import { filesPane, outputLink, sheetsPane } from "./files.js";
import { notesOf, timeOf, verdictOf, wordsOf } from "./verdict.js";

/** @import { Project } from "../project.js" */
/** @import { Source } from "./files.js" */

/** @typedef {(run: Run, source: Source, keys: Key[]) => HTMLElement | Promise<HTMLElement>} Maker */

/** @type {{ id: string, title: string, make: Maker }[]} */
const PANES = [
  { id: "checks", title: "Checks", make: checksPane },
  {
    id: "model",
    title: "Forces and bars",
    make: (_, source) => html("iframe", { src: address("model.html", source), title: t("Forces and bars") }),
  },
  { id: "sheets", title: "Drawings", make: (_, source) => sheetsPane(source) },
  { id: "notes", title: "Warnings and limits", make: notesOf },
  { id: "compare", title: "Beside the last run", make: (run, _, keys) => comparePane(run, keys) },
  { id: "files", title: "Files", make: (_, source) => filesPane(source) },
];
let current = "checks";

/** The verdict, and under it one view of the results. */
export class ReadPage {
  #verdict = html("div");
  #tabs = html("div", { class: "row tab-row" });
  #pane = html("div", { class: "result-pane" });
  element = html("main", { class: "read" }, this.#verdict, this.#tabs, this.#pane);
  /** @type {Run | null | undefined} */
  #run;
  #isStale = false;
  #project;
  #keys;
  #moves;

  /**
   * @param {Project} project
   * @param {Key[]} keys
   * @param {Moves} moves
   */
  constructor(project, keys, moves) {
    this.#keys = keys;
    this.#project = project;
    this.#moves = moves;
  }

  update() {
    const { run, isRunStale } = this.#project;
    const isNew = run !== this.#run;
    if (!isNew && isRunStale === this.#isStale) return;

    this.#run = run;
    this.#isStale = isRunStale;
    const none = () =>
      html(
        "p",
        { class: "empty" },
        t("There are no results yet."),
        button(t("Go on to Run"), () => this.#moves.toPage("run"), { class: "primary" }),
      );
    fill(this.#verdict, run ? verdictOf(run, isRunStale, this.#moves, () => this.#open(run, "notes")) : none());
    if (run && isNew) this.#open(run, current);
  }

  /** @type {(run: Run, id: string) => Promise<void>} */
  async #open(run, id) {
    current = id;
    const source = { file: this.#project.file, folder: run.folder };
    const warnings = wordsOf(run).warnings.length;
    const items = PANES.map(pane => ({
      id: pane.id,
      content: [
        t(pane.title),
        pane.id === "notes" && warnings > 0 && html("span", { class: "badge warn" }, String(warnings)),
      ],
    }));
    fill(
      this.#tabs,
      tabs("views", items, id, next => this.#open(run, next)),
      html("span", { class: "soft grow end" }, timeOf(run)),
      outputLink(source, "report.html", t("Open the report"), { class: "button" }),
    );
    fill(this.#pane, html("p", { class: "empty" }, html("span", { class: "spinner" })));
    const made = Promise.resolve(PANES.find(pane => pane.id === id)?.make(run, source, this.#keys));
    const pane = await made.catch(error => html("p", { class: "empty error" }, messageOf(error)));
    if (current === id && this.#run === run) fill(this.#pane, pane);
  }
}
