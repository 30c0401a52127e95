/**
 * The volume of a box, in the cube of the unit of its sides.
 *
 * @param {number} width
 * @param {number} height
 * @param {number} depth
 * @returns {number}
 * @example
 * volume(2, 3, 4) // => 24
 */
export const volume = (width, height, depth) => width * height * depth;

/**
 * A label for a box of this size.
 *
 * @param {number} width
 * @param {number} height
 * @param {number} depth
 * @returns {string}
 */
export const label = (width, height, depth) =>
  `${width}x${height}x${depth}, ${volume(width, height, depth)} litres`;
