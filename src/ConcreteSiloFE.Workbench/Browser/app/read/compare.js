import { figure, html } from "../common/dom.js";
import { flattened, fold, numberOf, pathTo } from "../common/values.js";
import { t, titleOf } from "../common/words.js";
import { checksOf, timeOf, utilisation, verdictWord } from "./verdict.js";

/** @type {(title: string, heads: Child[], rows: Child[][]) => HTMLElement} */
const table = (title, heads, rows) =>
  html(
    "table",
    { class: "card compared" },
    html(
      "thead",
      {},
      html(
        "tr",
        {},
        [title, ...heads].map(head => html("th", {}, head)),
      ),
    ),
    html(
      "tbody",
      {},
      rows.map(cells =>
        html(
          "tr",
          {},
          cells.map(cell => html("td", {}, cell)),
        ),
      ),
    ),
  );

/**
 * @type {(name: string, before: number | null | undefined, now: number | null | undefined, shown: (value: number) =>
 *   string) => Child[]}
 */
function compared(name, before, now, shown) {
  const share = before && now != null ? (100 * (now - before)) / before : 0;
  const [was, is] = [before, now].map(value => (value == null ? "–" : shown(value)));
  const change =
    was !== is &&
    Math.abs(share) >= 0.05 &&
    html("span", { class: share > 0 ? "more" : "less" }, `${share > 0 ? "+" : ""}${figure(share, 1)} %`);
  return [name, was, is, change];
}

/** @type {(keys: Key[], path: KeyPath) => string} */
function unitOf(keys, [step, ...rest]) {
  if (typeof step === "number") return unitOf(keys, rest);
  const key = keys.find(each => fold(each.name) === fold(step ?? ""));
  return key && rest.length > 0 ? unitOf(key.keys, rest) : (key?.unit ?? "");
}

/** @type {(check: Check) => string} */
const partOf = check => check.place.split(",")[0];

/**
 * The bars and the cell are named only if both runs share them. Their summaries tell, since both are in English.
 * @type {(check: Check, runs: Run[]) => string}
 */
function nameOf(check, runs) {
  const both = runs.flatMap(run => run.summary.checks.filter(each => each.id === check.id));
  const name = both.every(each => each.check === both[0].check) ? check.check : check.check.split(":")[0];
  const isOnePlace = both.every(each => partOf(each) === partOf(both[0]));
  return `${name} (${isOnePlace ? partOf(check) : partOf(check).replace(/ \S+$/, "")})`;
}

/**
 * A run beside the one before: the verdict, the keys that were changed, and each check.
 * @type {(run: Run, keys: Key[]) => HTMLElement}
 */
export function comparePane(run, keys) {
  const last = run.before;
  if (!last)
    return html("p", { class: "empty" }, t("Change something and run again, to see the two runs side by side."));

  const [before, now] = [last.summary, run.summary];
  /** @type {(title: string, of: Run) => Child} */
  const dated = (title, of) => html("span", {}, title, html("small", {}, timeOf(of)));
  const heads = [dated(t("Last run"), last), dated(t("This run"), run), t("Change")];
  /** @type {(key: string, value?: string) => string} */
  const typed = (key, value = "–") => (Number.isNaN(numberOf(value)) ? value : `${value} ${unitOf(keys, pathTo(key))}`);
  const [was, is] = [last, run].map(each => new Map(flattened(each.values ?? {})));
  const changed = [...new Set([...is.keys(), ...was.keys()])].filter(key => was.get(key) !== is.get(key));
  const [oldChecks, newChecks] = [last, run].map(each => new Map(checksOf(each).map(check => [check.id, check])));
  const checks = [...new Map([...newChecks, ...oldChecks, ...newChecks])].map(([id, check]) =>
    compared(nameOf(check, [last, run]), oldChecks.get(id)?.utilisation, newChecks.get(id)?.utilisation, utilisation),
  );
  return html(
    "div",
    { class: "narrow", tabindex: 0 },
    table(t("Result"), heads, [
      [t("Verdict"), verdictWord(before), verdictWord(now), ""],
      compared(t("Utilisation"), before.max_utilisation, now.max_utilisation, utilisation),
      compared(t("concrete"), before.concrete_volume, now.concrete_volume, volume => `${figure(volume, 1)} m³`),
      compared(t("steel"), before.steel_mass, now.steel_mass, mass => `${figure(mass / 1000, 2)} t`),
    ]),
    last.values &&
      run.values &&
      changed.length > 0 &&
      table(
        t("Input that changed"),
        ["", "", ""],
        changed.map(key => [titleOf(key), typed(key, was.get(key)), typed(key, is.get(key)), ""]),
      ),
    table(t("Checks"), ["", "", ""], checks),
  );
}
