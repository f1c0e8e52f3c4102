import { type BenchReport, formatRatio, formatSettings, methodsIn, printable } from './bench-report.ts';
import type { Measurement } from './methods.ts';

/** A file's name stays text in a table's cell. */
const asText = (name: string) => printable(name).replace(/[\\`*_[\]<>|&]/g, '\\$&');

function table([header, ...rows]: string[][]): string {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  return [header, header.map((_, i) => (i === 0 ? '---' : '---:')), ...rows].map(line).join('\n');
}

const FIGURES: Record<string, (result: Measurement) => string> = {
  'median ms': ({ shadowMs }) => shadowMs.toFixed(1),
  'mean / worst ms': ({ meanMs, worstMs }) => `${meanMs.toFixed(0)} / ${worstMs.toFixed(0)}`,
  'CPU ms / kB sent': ({ cpuMs, bytesUploaded }) => `${cpuMs.toFixed(1)} / ${(bytesUploaded / 1000).toFixed(0)}`,
  '% differing': ({ differingShare }) => (differingShare === null ? '' : (100 * differingShare).toFixed(3)),
};

/** A table for each figure that was measured, with a row for each method and a column for each scene. */
export function formatMarkdown(report: BenchReport): string {
  const { results, ratios } = report;
  const methods = methodsIn(results);
  const resultsOf = (method: string) => results.filter((result) => result.method === method);
  const scenes = resultsOf(methods[0]).map(({ scene }) => asText(scene));
  const figures = Object.entries(FIGURES)
    .filter(([, cell]) => results.some(cell))
    .map(([name, cell]) => [[name, ...scenes], ...methods.map((m) => [`\`${m}\``, ...resultsOf(m).map(cell)])]);
  const summary = Object.entries(ratios).map(([method, { shadowMs, meanMs }]) => [
    `\`${method}\``,
    ...[shadowMs, meanMs].flatMap(formatRatio).map(asText),
  ]);
  const header = ['over `three-2048`', 'median frame', 'worst scene', 'mean frame', 'worst scene'];
  const tables = summary.length > 0 ? [[header, ...summary], ...figures] : figures;
  return `${[formatSettings(report), ...tables.map(table)].join('\n\n')}\n`;
}
