/** A rectangle of pixels, from the lower left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function createBox(): Box {
  return { x: 0, y: 0, width: 0, height: 0 };
}

export function setBox(box: Box, x: number, y: number, width: number, height: number): void {
  box.x = x;
  box.y = y;
  box.width = width;
  box.height = height;
}

/** Writes x, y, width and height, as a uniform takes them, and returns `out`. */
export function writeBox(out: number[], box: Box): number[] {
  out[0] = box.x;
  out[1] = box.y;
  out[2] = box.width;
  out[3] = box.height;
  return out;
}

/** Shrinks `box` to its overlap with `limit`, and returns whether anything is left. */
export function cropBox(box: Box, limit: Box): boolean {
  const x = Math.max(box.x, limit.x);
  const y = Math.max(box.y, limit.y);
  const width = Math.min(box.x + box.width, limit.x + limit.width) - x;
  const height = Math.min(box.y + box.height, limit.y + limit.height) - y;
  setBox(box, x, y, Math.max(width, 0), Math.max(height, 0));
  return width > 0 && height > 0;
}
