import { button, byId, checkbox, fill, html } from "../common/dom.js";
import { fold, keyOf, textOf, valueAt } from "../common/values.js";
import { labelOf, t } from "../common/words.js";
import { fieldOf, mistakeOf } from "./fields.js";

/** @import { Project } from "../project.js" */

/** @type {(outer: string, key: string) => boolean} */
export const covers = (outer, key) =>
  outer === "" || key === outer || key.startsWith(`${outer}.`) || key.startsWith(`${outer}[`);

/** @type {(key: Key) => Values} The values of the starter project, for a section or a row that is added. */
const examplesOf = key =>
  Object.fromEntries(key.keys.flatMap(each => (each.example ? [[each.name, each.example]] : [])));

/** The form of one section of the project. It knows no key by name: all come from the library. */
export class Form {
  element = html("div");
  /** @type {Map<string, { element: HTMLElement, shown: string }>} Where the errors of each key go. */
  #slots = new Map();
  /** @type {Set<string>} */
  #openRows = new Set();
  /** @type {Map<string, HTMLElement>} */
  #fieldsByKey = new Map();
  #soughtKey = "";
  #project;

  /** @param {Project} project */
  constructor(project) {
    this.#project = project;
  }

  /**
   * @param {Key} section
   * @param {KeyPath} path Empty for the keys that stand in no section.
   * @param {Key[]} known All the keys of the project.
   */
  show(section, path, known) {
    this.#slots.clear();
    this.#fieldsByKey.clear();
    const content = path.length > 0 ? this.#group(section, path) : this.#fields(section.keys, [], known);
    fill(this.element, html("h2", {}, labelOf(section.name)), content);
  }

  /** @param {InputError[]} errors Those of this section. Each goes to the innermost field that is on show. */
  showErrors(errors) {
    const keys = [...this.#slots.keys()].sort((first, second) => second.length - first.length);
    for (const [key, slot] of this.#slots) {
      const own = errors.filter(error => keys.find(each => covers(each, error.key)) === key);
      const shown = JSON.stringify([own, own.length > 0 && this.#project.text]);
      if (shown !== slot.shown)
        fill(
          slot.element,
          own.map(error => mistakeOf(error, key, this.#project)),
        );
      slot.shown = shown;
      byId(this.element, key)?.setAttribute("aria-invalid", String(own.length > 0));
    }
  }

  /** @param {string[]} keys A field stays if the user is in it, or has asked for it. */
  hide(keys) {
    for (const [key, field] of this.#fieldsByKey)
      field.hidden = keys.includes(key) && !covers(key, this.#soughtKey) && !field.contains(document.activeElement);
  }

  /** @param {string} key It is on show, with its rows open, when the form is next shown. */
  reveal(key) {
    this.#soughtKey = key;
    for (const end of key.matchAll(/\]/g)) this.#openRows.add(key.slice(0, end.index + 1));
  }

  /** @param {KeyPath} path */
  #slot(path) {
    const element = html("div", { "aria-live": "polite" });
    this.#slots.set(keyOf(path), { element, shown: "" });
    return element;
  }

  /** @type {(keys: Key[], path: KeyPath, known?: Key[]) => HTMLElement[]} */
  #fields(keys, path, known = keys) {
    const given = valueAt(this.#project.draft?.values, path);
    const strays = Object.keys(typeof given === "object" && !Array.isArray(given) ? given : {})
      .filter(name => name !== "" && !known.some(key => fold(key.name) === fold(name)))
      .map(
        name =>
          /** @type {Key} */ ({
            ...keys[0],
            name,
            kind: "text",
            unit: "",
            help: "",
            default: "",
            isRequired: false,
            choices: [],
          }),
      );
    return [...keys, ...strays].map(key => {
      const own = [...path, key.name];
      const field =
        key.kind === "section" || key.kind === "table"
          ? html("fieldset", {}, html("legend", {}, labelOf(key.name)), this.#group(key, own))
          : fieldOf(key, own, this.#project, this.#slot(own));
      this.#fieldsByKey.set(keyOf(own), field);
      return field;
    });
  }

  /** @type {(key: Key, path: KeyPath) => Child[]} */
  #group(key, path) {
    const given = valueAt(this.#project.draft?.values, path);
    const help = html("p", { class: "soft" }, key.help);
    if (key.kind === "table") {
      // A table may also be the name of a file.
      const isFile = typeof given === "string" && given !== "";
      return isFile
        ? [fieldOf({ ...key, kind: "text" }, path, this.#project, this.#slot(path))]
        : [help, this.#slot(path), ...this.#rows(key, path, given)];
    }

    const include = (/** @type {boolean} */ isOn) =>
      this.#project.edit([{ path, value: isOn ? examplesOf(key) : null }]);
    return [
      help,
      key.isOptional && checkbox(t("Include in the project"), given !== undefined, include, keyOf(path)),
      this.#slot(path),
      ...(key.isOptional && given === undefined ? [] : this.#fields(key.keys, path)),
    ];
  }

  /** @type {(key: Key, path: KeyPath, given: Value | undefined) => HTMLElement[]} */
  #rows(key, path, given) {
    if (typeof given === "object" && !Array.isArray(given)) {
      return [
        html("p", {}, textOf(given)),
        html("p", { class: "soft" }, t("This entry has no dash before it. Edit it under Text.")),
      ];
    }

    const rows = Array.isArray(given) ? given : [];
    const add = async () => {
      const own = [...path, rows.length];
      this.#openRows.add(keyOf(own));
      await this.#project.edit([{ path: own, value: examplesOf(key) }]);
      byId(this.element, keyOf([...own, key.keys[0].name]))?.focus();
    };
    return [
      ...rows.map((_, index) => this.#row(key, [...path, index], rows.length)),
      button(t("Add an entry"), add, { "data-id": keyOf(path) }),
    ];
  }

  /** @type {(key: Key, path: KeyPath, count: number) => HTMLElement} Its fields are made when it is open. */
  #row(key, path, count) {
    const id = keyOf(path);
    const isOpen = this.#openRows.has(id);
    const toggle = () => {
      if (!this.#openRows.delete(id)) this.#openRows.add(id);
      this.#project.edit([]);
    };
    const remove = () => this.#project.edit([{ path: count === 1 ? path.slice(0, -1) : path, value: null }]);
    const summary = isOpen ? "" : textOf(valueAt(this.#project.draft?.values, path));
    const head = html(
      "div",
      { class: "row" },
      button(`${Number(path.at(-1)) + 1}. ${summary}`, toggle, {
        class: "fold grow",
        "aria-expanded": String(isOpen),
        "data-id": id,
      }),
      button(t("Remove"), remove, { class: "small" }),
    );
    return html("div", { class: "entry" }, head, this.#slot(path), isOpen && this.#fields(key.keys, path));
  }
}
