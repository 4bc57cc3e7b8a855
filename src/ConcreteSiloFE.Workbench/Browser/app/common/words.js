// The language of the page. The catalogue is keyed by the English text, as the report's is.

/** @type {Map<string, string>} */
let catalogue = new Map();

/** @type {[RegExp, string][]} */
let patterns = [];

/** @type {(language: string, words: Record<string, string>) => void} */
export function speak(language, words) {
  document.documentElement.lang = language;
  catalogue = new Map(language === "en" ? [] : Object.entries(words));
  patterns = [...catalogue]
    .filter(([english]) => english.includes("{0}"))
    .sort(([first], [second]) => second.length - first.length)
    .map(([english, translated]) => [patternOf(english), translated]);
}

/** @param {string} english */
function patternOf(english) {
  const escaped = english.replace(/[.*+?^$()|[\]\\]/g, "\\$&");
  return new RegExp(`^${escaped.replace(/\{\d\}/g, "(.+?)")}$`);
}

/** @returns {"en" | "pt"} */
export const language = () => (document.documentElement.lang === "pt" ? "pt" : "en");

/** @type {(pattern: string, values: (string | number)[]) => string} */
const filled = (pattern, values) => pattern.replace(/\{(\d)\}/g, (field, index) => String(values[index] ?? field));

/** @type {(english: string, ...values: (string | number)[]) => string} */
export const t = (english, ...values) => filled(catalogue.get(english) ?? english, values);

/** @type {(words: Bilingual) => string} */
export const inLanguage = words => words[language()];

/** @type {(name: string) => string} The name of a key as words. One that the catalogue lacks stays in English. */
export const labelOf = name =>
  catalogue.get(`key:${name}`) ?? name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");

/** @type {(key: string) => string} A whole key as the forms name it, such as Loads › 2 › Value. */
export const titleOf = key => (key.match(/[^.[\]]+/g) ?? []).map(labelOf).join(" › ");

/**
 * A message of the library, which comes in English with its values filled in. It is matched sentence by sentence.
 * @param {string} message
 * @returns {string}
 */
export function said(message) {
  const sentences = catalogue.has(message) ? [message] : message.split(/(?<=[.?]) (?=[A-Z])/);
  const translated = sentences.map(sentence => {
    const known = patterns.find(([pattern]) => pattern.test(sentence));
    const values = known?.[0].exec(sentence)?.slice(1) ?? [];
    return catalogue.get(sentence) ?? (known ? filled(known[1], values.map(said)) : sentence);
  });
  return translated.join(" ");
}

/** @type {(message: string) => string} The same, with a capital letter. */
export const sentence = message => said(message).replace(/^\p{Ll}(?=\p{Ll}*[ ;,])/u, first => first.toUpperCase());
