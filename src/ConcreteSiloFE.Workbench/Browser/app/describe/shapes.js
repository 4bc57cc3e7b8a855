import { fold, textOf, valueAt } from "../common/values.js";

const OF_RECTANGLES = ["inner_length", "inner_width", "inner_lengths", "inner_widths"];
const OF_ROUND_BLOCKS = ["pitch", "layout", "pockets"];
const OF_PLANS = ["walls", "circles", "names"];
const NOT_OF_POLYGONS = [...OF_RECTANGLES, ...OF_ROUND_BLOCKS, ...OF_PLANS, "joint_width"];

const UNUSED = new Map([
  ["circular", [...OF_RECTANGLES, ...OF_PLANS]],
  ["rectangular", [...OF_ROUND_BLOCKS, ...OF_PLANS, "inner_diameter", "joint_width"]],
  ["hexagonal", NOT_OF_POLYGONS],
  ["octagonal", NOT_OF_POLYGONS],
  ["plan", [...OF_RECTANGLES, ...OF_ROUND_BLOCKS, "columns", "rows", "inner_diameter", "omit"]],
]);

/** @type {(values: Values | null) => string[]} The keys that are not given, and that the cells' shape would refuse. */
export function keysOfOtherShapes(values) {
  const shape = fold(textOf(valueAt(values, ["cells", "shape"]))) || "circular";
  return (UNUSED.get(shape) ?? [])
    .filter(name => valueAt(values, ["cells", name]) === undefined)
    .map(name => `cells.${name}`);
}
