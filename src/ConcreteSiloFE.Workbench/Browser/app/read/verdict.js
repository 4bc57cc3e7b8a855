import { button, figure, html } from "../common/dom.js";
import { language, said, t } from "../common/words.js";

/** The utilisation that stands for a section with no resistance at all. */
const NO_RESISTANCE = 99;

/** @type {(value: number) => string} A failure is rounded up, so that it never reads 1.00. */
export const utilisation = value =>
  value === NO_RESISTANCE ? t("no resistance") : figure(Math.max(value, value > 1 ? 1.01 : 0), 2);

/** @type {(summary: Summary) => string} */
export const verdictWord = summary =>
  ({ pass: t("Passes"), fail: t("Fails"), incomplete: t("Incomplete") })[summary.status];

/** @type {(run: Run) => string} */
export const timeOf = run =>
  new Date(run.time).toLocaleString(language() === "pt" ? "pt-PT" : "en-GB", {
    dateStyle: "medium",
    timeStyle: "short",
  });

/** @type {(run: Run) => Workings} In the page's language if the workbench made the run, and otherwise in English. */
export function wordsOf({ workings, summary }) {
  const { warnings, assumptions, checks } = summary;
  return (
    workings ?? {
      doubts: summary.doubts ?? [],
      warnings,
      notChecked: summary.not_checked,
      assumptions,
      answers: summary.answers?.text ?? [],
      checks,
    }
  );
}

/** @type {(run: Run) => Check[]} The most used first. */
export const checksOf = run =>
  run.summary.checks.map(check => ({ ...check, ...wordsOf(run).checks.find(each => each.id === check.id) }));

/** @type {(run: Run, moves: Moves) => Child} What the run did beside giving its verdict. */
function outcomeOf({ notes, newProject }, moves) {
  return (
    notes.length > 0 &&
    html(
      "div",
      { class: "banner info row", "data-id": "outcome" },
      html(
        "div",
        { class: "grow remarks" },
        notes.map(note => html("p", {}, said(note))),
        newProject !== null && html("p", {}, t("The results below are those of the open project, which is unchanged.")),
      ),
      newProject !== null && button(t("Open {0}", newProject), () => moves.toProject(newProject), { class: "primary" }),
    )
  );
}

/**
 * What whoever signs must read first.
 * @type {(run: Run, isStale: boolean, moves: Moves, showLimits: () => unknown) => Child[]}
 */
export function verdictOf(run, isStale, moves, showLimits) {
  const { summary } = run;
  const checks = checksOf(run);
  const { doubts, answers, notChecked } = wordsOf(run);
  const meaning = {
    pass: t("Every check holds, and {0} things are not checked.", notChecked.length),
    fail: t("Checks that do not hold: {0}.", checks.filter(check => !check.passed).length),
    incomplete: t("Nothing fails, but some of the structure has no bars to check."),
  }[summary.status];
  /** @type {(value: string, name: string) => HTMLElement} */
  const quantity = (value, name) => html("div", { class: "quantity" }, html("b", {}, value), html("small", {}, name));
  const why =
    run.text === null
      ? t("These results were found on disk, and may be older than the input.")
      : t("These results are older than the input.");
  return [
    isStale &&
      html(
        "div",
        { class: "banner warn row", "data-id": "stale" },
        html("b", { class: "grow" }, why),
        button(t("Go on to Run"), () => moves.toPage("run")),
      ),
    outcomeOf(run, moves),
    html(
      "section",
      { class: `verdict row ${summary.status} ${isStale ? "stale" : ""}` },
      html("strong", { "data-id": "verdict" }, verdictWord(summary)),
      html(
        "p",
        { class: "grow" },
        meaning,
        checks.length > 0 && ` ${t("Most used: {0}, in {1}.", checks[0].check, checks[0].place)}`,
        notChecked.length > 0 &&
          button(t("What is not checked?"), showLimits, { class: "link small", "data-id": "limits" }),
      ),
      quantity(utilisation(summary.max_utilisation), t("utilisation")),
      quantity(`${figure(summary.concrete_volume, 1)} m³`, t("concrete")),
      summary.steel_mass !== null && quantity(`${figure(summary.steel_mass / 1000, 1)} t`, t("steel")),
    ),
    doubts.length > 0 &&
      html(
        "div",
        { class: "banner warn remarks" },
        html("b", {}, t("This verdict is in doubt:")),
        doubts.map(doubt => html("p", {}, doubt)),
      ),
    answers.length > 0 &&
      html(
        "div",
        { class: "banner info remarks" },
        answers.map(line => html("p", {}, line)),
      ),
  ];
}

/** @param {Run} run */
export function notesOf(run) {
  const { warnings, notChecked, assumptions } = wordsOf(run);
  /** @type {(title: string, lines: string[]) => Child} */
  const list = (title, lines) =>
    lines.length > 0 &&
    html(
      "section",
      { class: "card" },
      html("h2", {}, title),
      html(
        "ul",
        {},
        lines.map(line => html("li", {}, line)),
      ),
    );
  return html(
    "div",
    { class: "narrow", tabindex: 0 },
    list(t("Warnings"), warnings),
    list(t("Not checked"), notChecked),
    list(t("Assumptions"), assumptions),
  );
}
