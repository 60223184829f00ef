// Moves a picture by rewriting the offset on its line of a dat.

/** The key, the file with its row and column, an optional offset, and trailing space or a comment. */
const PICTURE_LINE =
  /^([^=]*=.*\.[^.,/\\]+\.[^.,/\\#]*[^.,/\\#\s])(?:,\s*(-?\d+)(?:,\s*(-?\d+))?)?(\s+#.*|\s*)$/;

/** Null if the line has no row and column, or works its offset out by a formula. */
export function nudgedLine(line: string, dx: number, dy: number): string | null {
  const match = PICTURE_LINE.exec(line);
  if (!match) return null;
  const [, start, oldX = '0', oldY = '0', rest] = match;
  const [x, y] = [Number(oldX) + dx, Number(oldY) + dy];
  return `${start}${x === 0 && y === 0 ? '' : `,${x},${y}`}${rest}`;
}
