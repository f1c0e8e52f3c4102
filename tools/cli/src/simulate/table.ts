// After Table 1 of Laine's "Split-Plane Shadow Volumes".

import type { Counters } from '@splitplane/hardware-model';
import { COUNTER_NAMES } from '@splitplane/hardware-model/internal';
import { formatCount } from '../terminal.ts';
import { labelOf, type Result } from './results.ts';

export const COUNTER_LABELS: Counters<string> = {
  tilesProcessed: 'Tiles processed',
  tilesNotCulled: 'Tiles not culled',
  pixelsProcessed: 'Pixels processed',
  pixelsUpdated: 'Pixels updated',
};

/** Rows of cells with a column per method, in groups. Each group's first row is its heading. */
export type Table = string[][][];

export function tabulate(results: readonly Result[]): Table {
  const row = (label: string, cell: (result: Result) => string): string[] => [label, ...results.map(cell)];
  const heading = (label: string): string[] => row(label, () => '');
  const table = [
    [
      row('Mean per frame', labelOf),
      ...COUNTER_NAMES.map((name) => row(COUNTER_LABELS[name], (result) => formatCount(result[name]))),
    ],
  ];

  if (results.length > 1) {
    const base = results.find(({ algorithm }) => algorithm === 'split-plane') ?? results[results.length - 1];
    const ratios = COUNTER_NAMES.map((name) =>
      row(COUNTER_LABELS[name], (result) => (base[name] > 0 ? (result[name] / base[name]).toFixed(2) : '-')),
    );
    table.push([heading(`Relative to ${labelOf(base)}`), ...ratios]);
  }

  const shares = [
    row('Differing from z-fail', ({ differingShare }) => percent(differingShare)),
    row('Left to the volumes', ({ silhouetteShare }) => percent(silhouetteShare)),
  ].filter((cells) => cells.slice(1).some(Boolean));
  if (shares.length > 0) table.push([heading('Share of pixels'), ...shares]);
  return table;
}

function percent(share: number | undefined): string {
  return share === undefined ? '' : `${(100 * share).toFixed(3)}%`;
}

export function formatTable(table: Table): string {
  const groups = table.map((rows) => rows.map(([label, ...cells], i) => [i > 0 ? `  ${label}` : label, ...cells]));
  const widths = groups[0][0].map((_, column) => Math.max(...groups.flat().map((cells) => cells[column].length)));
  const format = (cells: string[]): string =>
    cells
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
      .join('  ')
      .trimEnd();
  return groups.map((rows) => rows.map(format).join('\n')).join('\n\n');
}
