import { countOf, formatCount } from '../terminal.ts';
import type { Change, Gain } from './compare-frames.ts';
import type { FileResult } from './file-result.ts';

/** A label, the values before and after, and their difference. */
type Row = readonly [string, string, string, string];

function rowOf(label: string, { before, after }: Change): Row {
  const percent = Math.round(100 * (after / before - 1));
  const change = before === 0 || percent === 0 ? '' : `${percent > 0 ? '+' : ''}${percent}%`;
  return [label, formatCount(before), formatCount(after), change];
}

function describeGain({ saved, pixelsBefore, pixelsAfter }: Gain): string {
  const percent = Math.round(100 * Math.abs(saved));
  const change = percent === 0 ? 'as many pixels as before' : `${percent}% ${saved > 0 ? 'fewer' : 'more'} pixels`;
  return `In the hardware model only, not in a browser, split-plane processes ${change} (${formatCount(pixelsBefore)} to ${formatCount(pixelsAfter)}).`;
}

/** What was done to one file: first what changes in a game, then the rest. */
export function summarize(result: FileResult): { rows: Row[]; notes: string[] } {
  const { tolerance, triangles, castTriangles, parts, bytes, frame, gain } = result;
  const rows = [
    rowOf('triangles that cast', castTriangles),
    frame && rowOf('silhouette edges', frame.silhouetteEdges),
    frame && rowOf("traced's triangle tests", frame.triangleTests),
    rowOf('file size in bytes', bytes),
  ];
  const isNoLighter = castTriangles.before > 0 && castTriangles.after === castTriangles.before;
  const notes = [
    frame
      ? `The shadow changes on ${(100 * frame.changedPixels).toFixed(2)}% of pixels (mean of ${countOf(frame.views, 'view')}).`
      : 'Frames not measured.',
    isNoLighter &&
      (tolerance === null
        ? 'Parts alone make a game no faster. For lighter shadow meshes, add --tolerance 0.005.'
        : 'No mesh could be made lighter, so expect no faster game. Borders, cut-outs and double-sided sheets are kept; for the rest, try a larger --tolerance.'),
    `${countOf(triangles, 'triangle')} in ${countOf(parts, 'part')}.${gain ? ` ${describeGain(gain)}` : ''}`,
  ];
  return { rows: rows.filter((row) => row !== null), notes: notes.filter((note) => note !== false) };
}

/** The summary as indented lines for a terminal. */
export function describe(result: FileResult): string {
  const { rows, notes } = summarize(result);
  const [labels, befores, afters] = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column].length)));
  const table = rows.map(([label, before, after, change]) =>
    `${label.padEnd(labels)}  ${before.padStart(befores)} -> ${after.padStart(afters)}  ${change}`.trimEnd(),
  );
  return [...table, ...notes].map((line) => `  ${line}\n`).join('');
}
