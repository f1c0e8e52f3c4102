import { countOf, formatCount } from '../terminal.ts';
import type { FileResult, Gain } from './decompose-file.ts';

/** What was done to one file, in a sentence or two. */
export function summarize({ triangles, parts, gain }: FileResult): string {
  return `${countOf(triangles, 'triangle')} in ${countOf(parts, 'part')}. ${gain ? describeGain(gain) : 'Gain not measured.'}`;
}

function describeGain({ saved, pixelsBefore, pixelsAfter, views }: Gain): string {
  const percent = Math.round(100 * Math.abs(saved));
  const change = percent === 0 ? 'as many pixels as before' : `${percent}% ${saved > 0 ? 'fewer' : 'more'} pixels`;
  return `split-plane processes ${change} (${formatCount(pixelsBefore)} to ${formatCount(pixelsAfter)}, mean of ${countOf(views, 'view')}).`;
}
