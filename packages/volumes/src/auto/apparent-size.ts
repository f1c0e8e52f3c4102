// Rough sizes on screen, for choosing between ways that all give the same picture.
import { BOX } from '@splitplane/geometry/internal';
import type { Job } from '../build/job.ts';
import type { View } from '../build/view.ts';

/** The square of a view-space box's radius, in pixels. It stops at a radius of half the screen's height and width. */
export function pixelsOfBox({ toClip: m, width, height }: View, box: Float64Array): number {
  let squared = 0;
  for (let i = 3; i < BOX; i++) squared += box[i] * box[i];
  const depth = m[3] * box[0] + m[7] * box[1] + m[11] * box[2] + m[15];
  const scale = (m[1] * m[1] + m[5] * m[5] + m[9] * m[9]) * (height / depth) ** 2;
  return Math.min(squared * scale, width * height) >> 2;
}

/** The same measure for the areas of the boxes of the job's pieces, summed. Thin pieces count for little. */
export function pixelsOfPieces({ view, bodyBox, body: { shape } }: Job): number {
  const { boxes } = shape;
  let area = 0;
  for (let at = 0; at < BOX * shape.mesh.prepared.pieces.length; at += BOX) {
    for (let i = at + 3, before = 0; i < at + BOX; i += 3) {
      const length = Math.sqrt(boxes[i] ** 2 + boxes[i + 1] ** 2 + boxes[i + 2] ** 2);
      area += length * before;
      before += length;
    }
  }
  let squared = 0;
  for (let i = boxes.length - BOX + 3; i < boxes.length; i++) squared += boxes[i] ** 2;
  return ((pixelsOfBox(view, bodyBox) * area) / squared) | 0;
}
