import { brief, button, html, select } from "../common/dom.js";
import { keyOf, numberOf, pathTo, textOf, valueAt } from "../common/values.js";
import { labelOf, sentence, t, titleOf } from "../common/words.js";

/** @import { Project } from "../project.js" */

/**
 * What a field writes. A comma between digits may mark decimals, so such a list is left for the reader to judge.
 * @type {(key: Key, typed: string) => Value | null}
 */
function written(key, typed) {
  if (typed === "") return null;
  return key.kind === "list" && !/\d,\d/.test(typed)
    ? typed
        .split(/[,;]/)
        .map(item => item.trim())
        .filter(Boolean)
    : typed;
}

/** @type {(choice: string) => string} */
const choiceName = choice => (choice === "true" ? t("yes") : choice === "false" ? t("no") : t(choice));

/** @type {(key: Key, path: KeyPath, project: Project, attributes: Attributes) => Child[]} */
function controlOf(key, path, project, attributes) {
  const given = textOf(valueAt(project.draft?.values, path));
  const write = (/** @type {string} */ typed) => project.edit([{ path, value: written(key, typed) }], keyOf(path));
  if (key.kind === "choice") {
    const choices = [...new Set([...key.choices, given])].filter(Boolean).map(choice => [choice, choiceName(choice)]);
    return [
      select([["", key.default ? t("({0})", choiceName(key.default)) : "–"], ...choices], given, write, attributes),
    ];
  }

  const list = key.choices.length > 0 && `offered-${keyOf(path)}`;
  const input = html("input", {
    ...attributes,
    value: given,
    placeholder: key.default,
    list,
    autocomplete: "off",
    spellcheck: "false",
  });
  input.addEventListener("input", () => input.value.trim() && write(input.value.trim()));

  // A field is often emptied only to be typed again, so its key stays until the user moves on.
  for (const event of ["change", "commit"]) input.addEventListener(event, () => input.value.trim() || write(""));
  return [
    input,
    list &&
      html(
        "datalist",
        { id: list },
        key.choices.map(value => html("option", { value })),
      ),
  ];
}

/**
 * One value, with its unit and help.
 * @type {(key: Key, path: KeyPath, project: Project, errors: HTMLElement) => HTMLElement}
 */
export function fieldOf(key, path, project, errors) {
  const id = keyOf(path);
  const attributes = {
    id: `field-${id}`,
    "data-id": id,
    "aria-describedby": `about-${id}`,
    "aria-required": String(key.isRequired),
  };
  const star = key.isRequired && html("span", { class: "required", title: t("Required") }, " *");
  return html(
    "div",
    { class: `field ${key.kind}` },
    html("label", { for: attributes.id, title: id }, labelOf(key.name), star),
    controlOf(key, path, project, attributes),
    html("span", { class: "unit" }, key.unit),
    html(
      "div",
      { id: `about-${id}`, class: "about" },
      errors,
      html("small", {}, key.help, key.kind === "list" && ` ${t("Separate the entries with commas.")}`),
    ),
  );
}

/**
 * A value to start from, where a second cell has made two more keys necessary. None is made from a refused value.
 * @type {(key: string, draft: Draft | null) => number | undefined}
 */
function suggestion(key, draft) {
  const [diameter, thickness] = ["cells.inner_diameter", "cells.wall_thickness"].map(source =>
    draft?.errors.some(error => error.key === source) ? NaN : numberOf(valueAt(draft?.values, pathTo(source))),
  );
  return new Map([
    ["cells.pitch", diameter + 2 * thickness],
    ["cells.joint_width", Math.round(3 * diameter) / 10],
  ]).get(key);
}

/** @type {(error: InputError) => string} That of a missing key repeats its help, which the form shows already. */
export const wordingOf = error => sentence(error.message.replace(/^(This is missing\.).*?(?= Allowed: |$)/, "$1"));

/** @type {(error: InputError, project: Project) => Child} A button that mends a mistake, if it has a plain cure. */
export function cureOf(error, project) {
  const path = pathTo(error.key);
  const suggested = suggestion(error.key, project.draft);
  const isGiven = valueAt(project.draft?.values, path) !== undefined;
  /** @type {(text: string, value: string | null) => HTMLElement} */
  const cure = (text, value) =>
    button(
      text,
      async () => {
        await project.edit([{ path, value }]);
        document.getElementById(`field-${error.key}`)?.focus({ preventScroll: true });
      },
      { class: "small" },
    );
  if (isGiven && path.length > 0 && /leave it out\.$|not a known key/.test(error.message))
    return cure(t("Leave it out"), null);
  return !isGiven && suggested ? cure(t("Use {0} m", brief(suggested)), brief(suggested)) : null;
}

/** @type {(error: InputError, key: string, project: Project) => HTMLElement} A mistake, under the field of a key. */
export const mistakeOf = (error, key, project) =>
  html(
    "p",
    { class: "error" },
    error.key !== key && error.key !== "" && `${error.key}: `,
    wordingOf(error),
    cureOf(error, project),
  );

/** @type {(error: InputError, follow: () => unknown) => HTMLElement} A mistake that leads to its place. */
export const problemLink = (error, follow) =>
  html(
    "button",
    { class: "problem", title: error.key, click: follow },
    error.key !== "" && html("b", {}, `${titleOf(error.key)}: `),
    wordingOf(error),
  );
