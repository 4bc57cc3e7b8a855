import { brief, figure, html, tabs } from "../common/dom.js";
import { inLanguage, t } from "../common/words.js";
import { symbolOf } from "./choices.js";
import { factorValue, FORCES, partValue } from "./combine.js";

/** @type {(all: Combined[], sign: number) => Combined} The first wins a tie in the digits that are shown. */
export const governing = (all, sign) =>
  all.reduce((best, each) => (Math.round(100 * sign * each.total) > Math.round(100 * sign * best.total) ? each : best));

/**
 * Each combination, with a bar.
 * @type {(all: Combined[], shown: Combined, sign: number, pick: (id: string) => void) => HTMLElement}
 */
export function combinationList(all, shown, sign, pick) {
  const largest = Math.max(1e-9, ...all.map(each => Math.abs(each.total)));
  const worst = governing(all, sign);
  const items = all.map(each => ({
    id: each.rule.id,
    class: each === worst ? "governs" : "",
    content: [
      html("span", {}, inLanguage(each.rule.title)),
      html("i", { class: "meter", style: `--share: ${Math.abs(each.total) / largest}` }),
      html("b", { class: "number" }, figure(each.total, 2)),
      html("small", {}, each === worst && t("governs")),
    ],
  }));
  return tabs("combinations", items, shown.rule.id, pick);
}

/** @type {(lesson: Lesson, combined: Combined, choices: Choices) => Child[]} One combination, term by term. */
export function termByTerm(lesson, { rule, total, cases }, choices) {
  const force = FORCES[choices.force];

  /** @param {Factor} factor */
  function rowOf(factor) {
    const own = cases.filter(each => lesson.cases[each.index].action === factor.action);
    const value = factorValue(factor, choices);
    const characteristic = own.reduce((sum, each) => sum + each.weight * each.force, 0);
    const reason = choices.off.has(factor.action)
      ? t("switched off")
      : value === 0
        ? t("its factor is 0")
        : own.length === 0
          ? t("left out")
          : null;
    const numbers = factor.parts.map(part => brief(partValue(factor, part, choices))).join(" × ") || "1";
    const sources = [...new Set(factor.parts.map(part => inLanguage(part.source)))].join("; ");
    return html(
      "tr",
      { class: reason !== null && "soft", "data-id": `term:${factor.action}` },
      html(
        "td",
        {},
        factor.parts.flatMap(part => [symbolOf(part), " · "]),
        inLanguage(factor.title),
      ),
      html("td", { class: "number", title: sources }, numbers),
      html("td", { class: "number" }, reason ?? `× ${figure(characteristic, 2)}`),
      html("td", { class: "number" }, reason === null && `= ${figure(value * characteristic, 2)}`),
      html("td", {}, html("small", {}, sources)),
    );
  }

  const heads = [t("Term"), t("Factors"), t("Its own force"), `${force.name}, ${force.unit}`, t("From")];
  return [
    html("h3", {}, inLanguage(rule.title), html("span", { class: "soft" }, ` ${inLanguage(rule.clause)}`)),
    html(
      "table",
      { class: "terms" },
      html(
        "thead",
        {},
        html(
          "tr",
          {},
          heads.map((head, column) => html("th", { class: column % 4 > 0 && "number" }, head)),
        ),
      ),
      html("tbody", {}, rule.factors.map(rowOf)),
      html(
        "tfoot",
        {},
        html(
          "tr",
          {},
          html("th", { colspan: 3 }, t("Total")),
          html("th", { class: "number", "data-id": "total" }, figure(total, 2)),
          html("th", {}, force.unit),
        ),
      ),
    ),
  ];
}

/**
 * The same sum, load case by load case.
 * @type {(lesson: Lesson, combined: Combined, choices: Choices) => HTMLElement}
 */
export function caseByCase(lesson, { rule, cases }, choices) {
  const rows = cases.flatMap(({ index, weight, force }) => {
    const { title, action } = lesson.cases[index];
    const factor = rule.factors.find(each => each.action === action);
    const value = choices.off.has(action) ? 0 : weight * (factor ? factorValue(factor, choices) : 1);
    const figures = [brief(value), `× ${figure(force, 2)}`, `= ${figure(value * force, 2)}`];
    return value === 0
      ? []
      : [
          html(
            "tr",
            {},
            html("td", {}, inLanguage(title)),
            figures.map(text => html("td", { class: "number" }, text)),
          ),
        ];
  });
  const { name, unit } = FORCES[choices.force];
  const heads = [t("Load case"), t("Factors"), t("Its own force"), `${name}, ${unit}`].map((head, column) =>
    html("th", { class: column > 0 && "number" }, head),
  );
  return html("table", { class: "terms" }, html("thead", {}, html("tr", {}, heads)), html("tbody", {}, rows));
}
