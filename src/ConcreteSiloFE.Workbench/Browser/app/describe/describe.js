import { button, byId, fill, html, tabs } from "../common/dom.js";
import { fold, valueAt } from "../common/values.js";
import { labelOf, sentence, t, titleOf } from "../common/words.js";
import { cureOf, problemLink } from "./fields.js";
import { Form } from "./form.js";
import { importButton } from "./import.js";
import { Preview } from "./preview.js";
import { keysOfOtherShapes } from "./shapes.js";

/** @import { Project } from "../project.js" */

const GENERAL = "project";
const TEXT = "text";
let current = "cells";

/** @type {(keys: Key[], path?: string) => string[]} */
const pathsOf = (keys, path = "") =>
  keys.flatMap(key => [path + key.name, ...pathsOf(key.keys, `${path}${key.name}.`)]);

/** The sections, the form of one of them or the text of them all, and the pictures. */
export class DescribePage {
  #menu = html("div", { class: "menu" });
  #editor = html("div", { class: "editor" });
  #problems = html("div", { class: "problems" });
  #text = html("textarea", { spellcheck: "false", wrap: "off", "aria-label": t("Text"), "data-id": "yaml" });
  #shown = "";
  #project;
  #keys;
  #moves;
  #form;
  #preview;
  /** @type {Key[]} */
  #sections;

  /**
   * @param {Project} project
   * @param {Key[]} keys
   * @param {Moves} moves
   */
  constructor(project, keys, moves) {
    this.#project = project;
    this.#keys = keys;
    this.#moves = moves;
    this.#form = new Form(project);
    this.#preview = new Preview(project);
    const general = { ...keys[0], name: GENERAL, keys: keys.filter(key => key.keys.length === 0) };
    this.#sections = [general, ...keys.filter(key => key.keys.length > 0)];
    this.#text.addEventListener("input", () => project.type(this.#text.value));
    this.element = html(
      "main",
      { class: "describe" },
      html("nav", {}, this.#search(), this.#menu),
      html("div", { class: "column" }, this.#editor, this.#problems),
      this.#preview.element,
    );
  }

  /** @param {Change} change */
  update(change) {
    const draft = this.#project.draft;
    if (change === "status" || !draft) return;
    if (change === "replaced") this.#showEditor(draft);
    this.#form.showErrors(draft.errors.filter(error => this.#sectionOf(error.key) === current));
    this.#form.hide(keysOfOtherShapes(draft.values));
    this.#preview.update();

    const given = this.#sections.map(
      section => section.name === GENERAL || valueAt(draft.values, [section.name]) !== undefined,
    );
    const shown = JSON.stringify([current, given, draft.errors, draft.doubts, draft.errors.length > 0 && draft.text]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.#showMenu(draft, given);
    this.#showProblems(draft);
  }

  /** @param {string} key */
  goTo(key) {
    this.#form.reveal(key);
    this.#open(key === "" ? TEXT : this.#sectionOf(key));
    const steps = key.split(/(?=[.[])/);
    const fields = steps.map((_, count) => byId(this.#editor, steps.slice(0, steps.length - count).join("")));
    const field = fields.find(Boolean) ?? this.#editor.querySelector("input, select, textarea, button");
    if (field instanceof HTMLElement) field.focus();
    field?.scrollIntoView({ block: "center" });
  }

  /** @param {string} section */
  #open(section) {
    current = section;
    this.update("replaced");
    this.#editor.scrollTop = 0;
  }

  /** @param {string} key */
  #sectionOf(key) {
    return this.#sections.find(section => fold(section.name) === fold(key.split(/[.[]/)[0]))?.name ?? GENERAL;
  }

  /** @param {Draft} draft */
  #showEditor(draft) {
    const section = this.#sections.find(each => each.name === current);
    const isText = !section || draft.values === null;
    this.element.classList.toggle("as-text", isText);
    if (isText) {
      if (this.#text.value !== draft.text) this.#text.value = draft.text;
      fill(this.#editor, section && html("p", { class: "banner warn" }, t(draft.formProblem ?? "")), this.#text);
      return;
    }

    const scrolled = this.#editor.scrollTop;
    this.#form.show(section, current === GENERAL ? [] : [current], this.#keys);
    fill(this.#editor, current === "cells" && importButton(this.#project), this.#form.element);
    this.#editor.scrollTop = scrolled;
  }

  /** @type {(draft: Draft, given: boolean[]) => void} */
  #showMenu(draft, given) {
    const items = this.#sections.map(({ name }, index) => {
      const count = draft.errors.filter(error => error.key !== "" && this.#sectionOf(error.key) === name).length;
      return {
        id: name,
        class: given[index] ? "given" : "",
        content: [labelOf(name), count > 0 && html("span", { class: "badge fail" }, String(count))],
      };
    });
    fill(
      this.#menu,
      tabs("sections", [{ id: TEXT, class: "as-typed", content: t("Text") + " (YAML)" }, ...items], current, id =>
        this.#open(id),
      ),
    );
  }

  /** @param {Draft} draft */
  #showProblems({ errors, doubts }) {
    const ready = html(
      "div",
      { class: "row" },
      html("span", { class: "ready grow" }, t("No mistakes found")),
      button(t("Go on to Run"), () => this.#moves.toPage("run"), { class: "primary" }),
    );
    fill(
      this.#problems,
      errors.map(error =>
        html(
          "div",
          { class: "row" },
          problemLink(error, () => this.#follow(error)),
          cureOf(error, this.#project),
        ),
      ),
      doubts.map(doubt => html("p", { class: "doubt" }, sentence(doubt))),
      errors.length === 0 && ready,
    );
  }

  /** @param {InputError} error */
  #follow(error) {
    const line = Number(error.location?.match(/, line (\d+)$/)?.[1] ?? 0);
    if (!this.#text.isConnected) this.goTo(error.key);
    if (!this.#text.isConnected || line === 0) return;

    const lines = this.#text.value.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    this.#text.focus();
    this.#text.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
    this.#text.scrollTop = (this.#text.scrollHeight * line) / lines.length - this.#text.clientHeight / 2;
  }

  #search() {
    const paths = pathsOf(this.#keys);

    const input = html("input", {
      type: "search",
      list: "all-keys",
      placeholder: t("Find a key"),
      "aria-label": t("Find a key"),
    });
    input.addEventListener("change", () => {
      const typed = fold(input.value);
      const found =
        paths.find(path => fold(titleOf(path)) === typed) ??
        paths.find(path => fold(titleOf(path) + path).includes(typed));
      if (typed === "" || !found) return;
      input.value = "";
      this.goTo(found);
    });
    return [
      input,
      html(
        "datalist",
        { id: "all-keys" },
        paths.map(path => html("option", { value: titleOf(path) })),
      ),
    ];
  }
}
