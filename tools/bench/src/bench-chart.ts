import { scaleLinear } from 'd3-scale';
import { type BenchReport, methodsIn, printable } from './bench-report.ts';

const WIDTH = 680;
const MARGIN = { left: 96, right: 44, top: 40, bottom: 40 };
const BAR = 13;
const GAP = 12;
/** Ours in colour, and shadow maps in greys. */
const COLOURS = ['#0072b2', '#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#d55e00'];
const GREYS = ['#666', '#aaa', '#ccc'];

const asText = (name: string) => printable(name).replace(/[<>&]/g, (c) => `&#${c.charCodeAt(0)};`);

/** An SVG with a group of bars for each scene: the time that each method adds to a frame. */
export function drawChart({ results }: BenchReport): string {
  const methods = methodsIn(results);
  const colours = methods.map((method, i) => {
    const isMap = (name: string) => name.startsWith('three-');
    const palette = isMap(method) ? GREYS : COLOURS;
    return palette[methods.slice(0, i).filter((other) => isMap(other) === isMap(method)).length % palette.length];
  });
  const topOf = (i: number) => MARGIN.top + BAR * i + GAP * Math.floor(i / methods.length);
  const bottom = topOf(results.length) - GAP / 2;
  const longest = Math.max(1, ...results.map(({ shadowMs }) => shadowMs));
  const x = scaleLinear([0, longest], [MARGIN.left, WIDTH - MARGIN.right]).nice(6);
  const at = (ms: number) => Math.round(x(Math.max(0, ms)));

  const keyWidth = (WIDTH - MARGIN.left) / methods.length;
  const key = methods.map((method, i) => {
    const left = Math.round(MARGIN.left + i * keyWidth);
    return `<path d="M${left} 12h11v11h-11z" fill="${colours[i]}"/><text x="${left + 15}" y="22">${method}</text>`;
  });
  const ticks = x.ticks(6).map((ms) => {
    const label = `<text x="${at(ms)}" y="${bottom + 14}" text-anchor="middle">${ms}</text>`;
    return `<path d="M${at(ms)} ${MARGIN.top - 4}V${bottom}" stroke="#ddd"/>${label}`;
  });
  const bars = results.map(({ scene, method, shadowMs }, i) => {
    const [top, end] = [topOf(i), at(shadowMs)];
    const middle = top + (BAR * methods.length) / 2 + 3;
    return [
      `<path d="M${at(0)} ${top}H${end}v${BAR - 2}H${at(0)}z" fill="${colours[methods.indexOf(method)]}"/>`,
      `<text x="${end + 4}" y="${top + BAR - 3}" font-size="11">${shadowMs.toFixed(0)}</text>`,
      i % methods.length ? '' : `<text x="${at(0) - 8}" y="${middle}" text-anchor="end">${asText(scene)}</text>`,
    ].join('');
  });
  const height = bottom + MARGIN.bottom;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#222">
<title>Milliseconds that shadows add to a frame</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
${[...key, ...ticks, ...bars].join('\n')}
<text x="${WIDTH / 2}" y="${height - 6}" text-anchor="middle">milliseconds that shadows add to a frame; shorter is better</text>
</svg>
`;
}
