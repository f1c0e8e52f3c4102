import type { Measurement, Method } from './methods.ts';

export type SceneResult = Measurement & { scene: string };

export interface BenchReport {
  driver: string;
  width: number;
  height: number;
  frames: number;
  results: SceneResult[];
  /** Per method, the geometric mean of `shadowMs` over the scenes. */
  means: Partial<Record<Method, number>>;
  curves?: { lights: (Measurement & { lights: number })[]; triangles: (Measurement & { triangles: number })[] };
}

/** Noise can push a tiny cost to zero or below, where a geometric mean has no meaning. */
const LEAST_MS = 0.01;

export function geometricMeans(results: readonly SceneResult[]): BenchReport['means'] {
  const methods = [...new Set(results.map(({ method }) => method))];
  return Object.fromEntries(
    methods.map((method) => {
      const logs = results.filter((r) => r.method === method).map((r) => Math.log(Math.max(r.shadowMs, LEAST_MS)));
      return [method, Math.exp(logs.reduce((sum, log) => sum + log) / logs.length)];
    }),
  );
}

function formatTable(rows: string[][], textColumns: number): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (cell: string, i: number) => (i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]));
  return rows.map((row) => row.map(pad).join('  ')).join('\n');
}

function formatCurve<Key extends string>(key: Key, points: (Measurement & Record<Key, number>)[]): string {
  const methods = [...new Set(points.map(({ method }) => method))];
  const rows = [...new Set(points.map((point) => point[key]))].map((x) => [
    String(x),
    ...methods.map((method) => points.find((p) => p[key] === x && p.method === method)?.shadowMs.toFixed(1) ?? '-'),
  ]);
  return `Shadow ms by ${key}\n${formatTable([[key, ...methods], ...rows], 0)}`;
}

export function formatReport({ driver, width, height, frames, results, means, curves }: BenchReport): string {
  const header = ['scene', 'method', 'shadow ms', 'differing', 'CPU ms', 'draw calls', 'kB sent', 'unshadowed ms'];
  const rows = results.map((result) => [
    result.scene.replace(/\p{Cc}/gu, ' '),
    result.method,
    result.shadowMs.toFixed(1),
    result.differingShare === null ? '-' : `${(100 * result.differingShare).toFixed(4)}%`,
    result.cpuMs.toFixed(2),
    result.drawCalls.toFixed(0),
    (result.bytesUploaded / 1000).toFixed(0),
    result.unshadowedMs.toFixed(1),
  ]);
  const ratios = Object.entries(means).map(([method, ms]) => [
    method,
    ms.toFixed(1),
    means.auto ? `${(ms / means.auto).toFixed(2)}x` : '-',
  ]);
  return [
    `${driver}\n${width}x${height}, medians of ${frames} frames, each less the same renderer's frame without shadows`,
    formatTable([header, ...rows], 2),
    `Geometric means\n${formatTable([['method', 'shadow ms', 'over auto'], ...ratios], 1)}`,
    ...(curves ? [formatCurve('lights', curves.lights), formatCurve('triangles', curves.triangles)] : []),
  ].join('\n\n');
}
