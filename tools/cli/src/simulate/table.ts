// After Table 1 of Laine's "Split-Plane Shadow Volumes".

import type { Counters } from '@splitplane/hardware-model';
import { COUNTER_NAMES } from '@splitplane/hardware-model/internal';
import { formatCount } from '../terminal.ts';
import { isTraced, labelOf, type Result, type TracedResult } from './results.ts';

export const COUNTER_LABELS: Counters<string> = {
  tilesProcessed: 'Tiles processed',
  tilesNotCulled: 'Tiles not culled',
  pixelsProcessed: 'Pixels processed',
  pixelsUpdated: 'Pixels updated',
};

const perLookup = (count: number, { pixelsLookedUp }: TracedResult): number => count / pixelsLookedUp || 0;

const TRACED_ROWS: Record<string, Record<string, (result: TracedResult) => string>> = {
  Lookups: {
    'Pixels looked up': (result) => formatCount(result.pixelsLookedUp),
    'Decided by the cell alone': (result) => percent(perLookup(result.pixelsDecidedByCell, result)),
    'Triangle tests a pixel': (result) => result.meanTests.toFixed(2),
    'With tiles in lockstep': (result) => perLookup(result.lockstepTests, result).toFixed(2),
    'At the worst pixel': (result) => formatCount(result.worstTests),
    'Texels read a pixel': (result) => perLookup(result.texelsRead, result).toFixed(2),
  },
  Grid: {
    'Triangles built': (result) => formatCount(result.trianglesBuilt),
    'Bytes uploaded': (result) => formatCount(result.bytesUploaded),
    'Bytes held, at most': (result) => formatCount(result.bytesHeld),
  },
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

  // A triangle test and a stencil update cost too differently for a ratio to mean anything.
  const volumes = results.filter(({ algorithm }) => algorithm !== 'traced');
  if (volumes.length > 1) {
    const base = volumes.find(({ algorithm }) => algorithm === 'split-plane') ?? volumes[volumes.length - 1];
    const ratios = COUNTER_NAMES.map((name) =>
      row(COUNTER_LABELS[name], (result) =>
        base[name] > 0 && volumes.includes(result) ? (result[name] / base[name]).toFixed(2) : '-',
      ),
    );
    table.push([heading(`Relative to ${labelOf(base)}`), ...ratios]);
  }

  const shares = [
    row('Differing from z-fail', ({ differingShare }) => percent(differingShare)),
    row('Left to the volumes', ({ silhouetteShare }) => percent(silhouetteShare)),
  ].filter((cells) => cells.slice(1).some(Boolean));
  if (shares.length > 0) table.push([heading('Share of pixels'), ...shares]);

  for (const [title, cells] of results.some(isTraced) ? Object.entries(TRACED_ROWS) : []) {
    const rows = Object.entries(cells).map(([label, cell]) =>
      row(label, (result) => (isTraced(result) ? cell(result) : '')),
    );
    table.push([heading(title), ...rows]);
  }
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
