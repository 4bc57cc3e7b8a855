import { figure, svg } from "../common/dom.js";
import { crossingsOf, insideOf } from "./loops.js";
import { fitted, pathOf } from "./plan.js";

/**
 * The floor of the product from right to left: down into each hopper, and up over an inverted cone.
 * @type {(outline: Outline, left: number, right: number, surface: number) => Loop}
 */
function floorOf(outline, left, right, surface) {
  const pieces = outline.hoppers.flatMap(({ rim, outlet, top, bottom }) => {
    const [upper, lower] = [rim, outlet].map(ring => crossingsOf(ring, outline.cutAt));
    const middle = (upper[0] + upper[1]) / 2;
    const isRoof = bottom >= outline.top;
    if (isRoof || lower.length === 0 || !(left < middle && middle < right)) return [];
    if (bottom < outline.foot) return [[upper[1], top, lower[1], bottom, lower[0], bottom, upper[0], top]];

    const buried = Math.min(top, surface);
    const sides = lower.map((foot, side) => foot + ((upper[side] - foot) * (buried - bottom)) / (top - bottom));
    return [[lower[1], bottom, sides[1], buried, sides[0], buried, lower[0], bottom]];
  });
  return pieces.sort((first, second) => second[0] - first[0]).flat();
}

/**
 * The concrete that a plane along x cuts, with the product up to its equivalent surface.
 * @param {number} width
 * @param {number} height
 * @param {Outline} outline
 */
export function sectionPicture(width, height, outline) {
  // The plane may miss every column, and the ground must still be in the picture.
  const ground = [outline.section[0]?.[0] ?? 0, 0];
  const to = fitted([...outline.section, ground], width, height, { left: 12, right: 62, top: 20, bottom: 12 });
  const { box, x, y } = to;

  /** @param {Compartment} compartment */
  function contents({ place, capacity, surface }) {
    const inside = insideOf(outline.plan, place);
    const faces = crossingsOf(inside, outline.cutAt);
    if (faces.length === 0) return [];

    const [left, right] = [faces[0], faces[faces.length - 1]];
    const floor = floorOf(outline, left, right, surface);
    const loop = [left, outline.foot, left, surface, right, surface, right, outline.foot, ...floor];
    return [
      capacity > 0 &&
        svg("path", { class: `product ${place.name === outline.through ? "picked" : ""}`, d: pathOf(loop, to) }),
      svg("text", { class: "note middle", x: x((left + right) / 2), y: y(box.top) - 6 }, place.name),
    ];
  }

  const levels = [...new Set([0, outline.foot, outline.top])];
  return svg(
    "svg",
    { width, height, role: "img" },
    outline.compartments.flatMap(contents),
    svg("path", { class: "ground", d: `M${x(box.left) - 10} ${y(0)}H${x(box.right) + 6}` }),
    svg("path", { class: "concrete", d: outline.section.map(loop => `${pathOf(loop, to)}Z`).join("") }),
    outline.tendons.map(band => {
      const half = Math.sqrt(band.radius ** 2 - (outline.cutAt - band.y) ** 2);
      const sides = [band.x - half, band.x + half].map(side => pathOf([side, band.fromLevel, side, band.toLevel], to));
      return half > 0 && svg("path", { class: "tendons", d: sides.join("") });
    }),
    levels.flatMap(level => [
      svg("path", { class: "dimension", d: `M${x(box.right) + 4} ${y(level)}h52m-46 0l-4-6h8z` }),
      svg("text", { class: "note", x: x(box.right) + 17, y: y(level) - 3 }, `+${figure(level, 2)}`),
    ]),
  );
}
