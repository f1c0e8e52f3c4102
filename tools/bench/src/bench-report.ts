import type { Measurement, Method } from './methods.ts';

export type SceneResult = Measurement & { scene: string };

/** One method's cost over `three-2048`'s, scene by scene. */
export interface Ratio {
  geometricMean: number;
  worst: number;
  worstScene: string;
}

export interface BenchReport {
  driver: string;
  width: number;
  height: number;
  frames: number;
  /** Seconds between frames, unless they were spread over each path. */
  step?: number;
  copies: number;
  results: SceneResult[];
  /** Per method, the geometric mean of `shadowMs` over the scenes. */
  means: Partial<Record<Method, number>>;
  /** Per method, of its median and of its mean frame. Empty unless `three-2048` was measured. */
  ratios: Partial<Record<Method, Record<'shadowMs' | 'meanMs', Ratio>>>;
  curves?: { lights: (Measurement & { lights: number })[]; triangles: (Measurement & { triangles: number })[] };
}

/** Noise can push a tiny cost to zero or below, where a geometric mean has no meaning. */
const LEAST_MS = 0.01;

const floored = (ms: number) => Math.max(ms, LEAST_MS);
const geometricMean = (values: number[]) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);

export const methodsIn = (results: readonly Measurement[]): Method[] => [
  ...new Set(results.map(({ method }) => method)),
];

function byMethod<Summary>(results: readonly SceneResult[], summarise: (own: SceneResult[]) => Summary) {
  return Object.fromEntries(
    methodsIn(results).map((method) => [method, summarise(results.filter((r) => r.method === method))]),
  );
}

export function geometricMeans(results: readonly SceneResult[]): BenchReport['means'] {
  return byMethod(results, (own) => geometricMean(own.map(({ shadowMs }) => floored(shadowMs))));
}

/** Every method has a result for every scene, in one order. Two scenes may share a name. */
export function ratiosToShadowMap(results: readonly SceneResult[]): BenchReport['ratios'] {
  const maps = results.filter(({ method }) => method === 'three-2048');
  if (maps.length === 0) return {};
  function ratioOf(own: SceneResult[], key: 'shadowMs' | 'meanMs'): Ratio {
    const ratios = own.map((result, scene) => floored(result[key]) / floored(maps[scene][key]));
    const worst = Math.max(...ratios);
    return { geometricMean: geometricMean(ratios), worst, worstScene: own[ratios.indexOf(worst)].scene };
  }
  return byMethod(results, (own) => ({ shadowMs: ratioOf(own, 'shadowMs'), meanMs: ratioOf(own, 'meanMs') }));
}

export const printable = (name: string): string => name.replace(/\p{Cc}/gu, ' ');

function formatTable(rows: string[][], textColumns: number): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (cell: string, i: number) => (i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]));
  return rows.map((row) => row.map(pad).join('  ')).join('\n');
}

function formatCurve<Key extends string>(key: Key, points: (Measurement & Record<Key, number>)[]): string {
  const methods = methodsIn(points);
  const rows = [...new Set(points.map((point) => point[key]))].map((x) => [
    String(x),
    ...methods.map((method) => points.find((p) => p[key] === x && p.method === method)?.shadowMs.toFixed(1) ?? '-'),
  ]);
  return `Shadow ms by ${key}\n${formatTable([[key, ...methods], ...rows], 0)}`;
}

export const formatRatio = ({ geometricMean, worst, worstScene }: Ratio): string[] => [
  geometricMean.toFixed(2),
  `${worst.toFixed(2)} (${printable(worstScene)})`,
];

function formatRatios(ratios: BenchReport['ratios']): string[] {
  const rows = Object.entries(ratios).map(([method, { shadowMs, meanMs }]) => [
    method,
    ...formatRatio(shadowMs),
    ...formatRatio(meanMs),
  ]);
  const header = ['method', 'median frame', 'worst scene', 'mean frame', 'worst scene'];
  return rows.length > 0
    ? [`Over three-2048, geometric means over the scenes\n${formatTable([header, ...rows], 1)}`]
    : [];
}

export function formatSettings({ driver, width, height, frames, step, copies }: BenchReport): string {
  const spacing = step ? `${(1000 * step).toFixed(1)} ms apart` : 'along each path';
  const world = copies > 1 ? `, ${copies} copies of each scene` : '';
  return `${driver}\n${width}x${height}${world}, medians of ${frames} frames ${spacing}, each less the same renderer's frame without shadows`;
}

export function formatReport(report: BenchReport): string {
  const { results, means, ratios, curves } = report;
  const times = ['shadow ms', 'mean', 'worst', 'first frame'];
  const header = ['scene', 'method', ...times, 'differing', 'CPU ms', 'draw calls', 'kB sent', 'unshadowed ms'];
  const rows = results.map((result) => [
    printable(result.scene),
    result.method,
    ...[result.shadowMs, result.meanMs, result.worstMs, result.firstMs].map((ms) => ms.toFixed(1)),
    result.differingShare === null ? '-' : `${(100 * result.differingShare).toFixed(4)}%`,
    result.cpuMs.toFixed(2),
    result.drawCalls.toFixed(0),
    (result.bytesUploaded / 1000).toFixed(0),
    result.unshadowedMs.toFixed(1),
  ]);
  const meanRows = Object.entries(means).map(([method, ms]) => [
    method,
    ms.toFixed(1),
    means.auto ? `${(ms / means.auto).toFixed(2)}x` : '-',
  ]);
  return [
    formatSettings(report),
    formatTable([header, ...rows], 2),
    `Geometric means\n${formatTable([['method', 'shadow ms', 'over auto'], ...meanRows], 1)}`,
    ...formatRatios(ratios),
    ...(curves ? [formatCurve('lights', curves.lights), formatCurve('triangles', curves.triangles)] : []),
  ].join('\n\n');
}
