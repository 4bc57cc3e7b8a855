import { choose } from "./common/dialog.js";
import { button, fill, html, tabs } from "./common/dom.js";
import { t } from "./common/words.js";
import { DescribePage } from "./describe/describe.js";
import { ReadPage } from "./read/read.js";
import { RunPage } from "./run/run.js";
import { openProject } from "./start.js";
import { TeachPage } from "./teach/teach.js";

/** @import { Project } from "./project.js" */

const TITLES = new Map([
  ["describe", "Describe"],
  ["run", "Run"],
  ["read", "Read"],
  ["teach", "Teach"],
]);
let current = TITLES.has(location.hash.slice(1)) ? location.hash.slice(1) : "describe";

/**
 * Fills the window with the pages of a project, in the language of the moment.
 * @param {Project} project
 * @param {Folder} folder
 * @param {Key[]} keys
 * @param {HTMLElement} languages
 */
export async function showProject(project, folder, keys, languages) {
  await project.settled();

  /** @type {Moves} */
  const moves = {
    toPage(name) {
      current = name;
      history.replaceState(null, "", `#${name}`);
      pages.forEach((page, id) => (page.element.hidden = id !== name));
      update("replaced");
    },
    toKey(key) {
      moves.toPage("describe");
      describe.goTo(key);
    },
    async toProject(file) {
      if (await mayLeave(project)) {
        window.onbeforeunload = null;
        openProject(file ?? "", file ? "#read" : "");
      }
    },
  };
  const describe = new DescribePage(project, keys, moves);
  const pages = new Map(
    /** @type {[string, Page][]} */ ([
      ["describe", describe],
      ["run", new RunPage(project, folder.kinds, moves)],
      ["read", new ReadPage(project, keys, moves)],
      ["teach", new TeachPage(project, moves)],
    ]),
  );
  const [steps, tools, banners] = [html("nav"), html("div", { class: "row" }), html("div", { role: "status" })];
  let shown = "";

  /** @param {Change} change */
  function update(change) {
    pages.get(current)?.update(change);

    // The status comes every second, and a button that is replaced under the pointer would lose its click.
    const { isUnsaved, isRunStale, canUndo, canRedo, notice, trouble, hasChangedOnDisk, isMissing } = project;
    const state = [current, isUnsaved, isRunStale, canUndo, canRedo, notice, trouble, hasChangedOnDisk, isMissing];
    const now = JSON.stringify([state, project.run?.time, project.job?.outcome]);
    if (now === shown) return;
    shown = now;
    document.title = `${isUnsaved ? "• " : ""}${project.file} – ConcreteSiloFE`;
    fill(
      steps,
      tabs(
        "steps",
        [...TITLES].map(([id, title]) => ({ id, content: [t(title), badgeOf(id, project)] })),
        current,
        moves.toPage,
      ),
    );
    saved.textContent = isUnsaved ? t("Not saved") : t("Saved");
    saved.className = isUnsaved ? "badge warn" : "badge";
    [undo.disabled, redo.disabled] = [!canUndo, !canRedo];
    fill(banners, bannersOf(project));
  }

  const saved = html("span", { "data-id": "saved" });
  const undo = button(t("Undo"), () => project.undo(), { title: "Ctrl+Z" });
  const redo = button(t("Redo"), () => project.redo(), { title: "Ctrl+Y" });
  fill(
    tools,
    saved,
    undo,
    redo,
    button(t("Save"), () => project.save(), { title: "Ctrl+S" }),
  );
  const home = html(
    "button",
    { class: "brand", title: t("Open another project"), click: () => moves.toProject(null) },
    html("img", { src: "app/icon.svg", alt: "" }),
    html("span", {}, project.file),
  );
  fill(
    document.body,
    html("header", {}, home, steps, html("span", { class: "grow" }), tools, languages),
    banners,
    [...pages.values()].map(page => page.element),
  );

  window.onbeforeunload = event => (project.isUnsaved ? event.preventDefault() : undefined);
  window.onfocus = () => project.draft?.errors.length && project.recheck();
  window.onkeydown = event => shortcut(event, project, moves);
  project.onChange = update;
  await project.refresh();
  moves.toPage(current);
}

/** @type {(page: string, project: Project) => Child} */
function badgeOf(page, project) {
  const job = project.job;
  if (job?.outcome === null && page === (job.kind === "lesson" ? "teach" : "run"))
    return html("span", { class: "spinner", title: t("Running") });
  return page === "read" && project.isRunStale && html("span", { class: "badge warn" }, t("old"));
}

/** @param {Project} project */
function bannersOf(project) {
  /** @type {(kind: string, text: string, ...buttons: HTMLElement[]) => HTMLElement} */
  const banner = (kind, text, ...buttons) =>
    html("div", { class: `banner row ${kind}` }, html("span", { class: "grow" }, text), buttons);
  const dismiss = () => {
    project.notice = "";
    project.onChange("status");
  };
  const rescue = () =>
    html("a", { href: URL.createObjectURL(new Blob([project.text])), download: project.file }).click();
  return [
    project.trouble !== "" && banner("fail", project.trouble, button(t("Download my text"), rescue)),
    project.isMissing && banner("warn", t("The file is no longer on disk. Save writes it again.")),
    project.hasChangedOnDisk &&
      project.isUnsaved &&
      banner(
        "warn",
        t("The file was changed on disk, and you have unsaved changes too."),
        button(t("Load that version"), () => project.reload()),
        button(t("Save mine, and keep a copy of that one"), () => project.save(true)),
      ),
    project.notice !== "" && banner("info", project.notice, button(t("Close"), dismiss)),
  ];
}

/** @param {Project} project */
async function mayLeave(project) {
  await project.settled();
  if (!project.isUnsaved) return true;
  const answers = { save: t("Save"), discard: t("Leave without saving"), stay: t("Stay") };
  const answer = await choose(t("Unsaved changes"), t("{0} has changes that are not saved.", project.file), answers);
  return answer === "discard" || (answer === "save" && (await project.save()));
}

/** @type {(event: KeyboardEvent, project: Project, moves: Moves) => void} */
function shortcut(event, project, moves) {
  // AltGr, which types @ on a Portuguese keyboard, comes as Ctrl with Alt.
  const control = event.ctrlKey || event.metaKey;
  if (control === event.altKey || document.querySelector("dialog[open]")) return;

  const key = event.key.toLowerCase();
  const page = event.altKey && event.code.startsWith("Digit") && [...TITLES.keys()][Number(event.code.at(-1)) - 1];
  if (page) {
    moves.toPage(page);
    document
      .querySelector("header")
      ?.querySelector(/** @type {"button"} */ ("[aria-selected=true]"))
      ?.focus();
  } else if (control && key === "s") {
    document.activeElement?.dispatchEvent(new Event("commit"));
    project.save();
  } else if (control && current === "describe" && (key === "z" || key === "y")) {
    if (key === "y" || event.shiftKey) project.redo();
    else project.undo();
  } else return;
  event.preventDefault();
}
