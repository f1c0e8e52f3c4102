import { scaleLinear } from 'd3-scale';
import { line } from 'd3-shape';

export interface Series {
  readonly colour: string;
  /** One for each of the plot's times. */
  readonly values: readonly number[];
}

const WIDTH = 520;
const HEIGHT = 260;
const MARGIN = { left: 48, right: 14, top: 12, bottom: 42 };

/** Counts against time as an SVG, after Laine's Figure 6. */
export function plot(times: readonly number[], series: readonly Series[]): string {
  const most = series.reduce((sofar, { values }) => values.reduce((a, b) => Math.max(a, b), sofar), 1);
  const x = scaleLinear([times[0], times[times.length - 1]], [MARGIN.left, WIDTH - MARGIN.right]);
  const y = scaleLinear([0, most], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(5);
  const path = line<number>((_, frame) => x(times[frame]), y).digits(1);

  const rows = y.ticks(5).map(
    (count) => `<g transform="translate(${MARGIN.left} ${y(count).toFixed(1)})">
      <line x2="${WIDTH - MARGIN.left - MARGIN.right}" stroke="currentColor" opacity="${count === 0 ? 0.6 : 0.15}"/>
      <text x="-6" dy="0.32em" text-anchor="end">${count === 0 ? 0 : y.tickFormat(5, '~s')(count)}</text></g>`,
  );
  const columns = x
    .ticks(8)
    .map(
      (time) => `<text x="${x(time).toFixed(1)}" y="${HEIGHT - MARGIN.bottom + 18}">${x.tickFormat(8)(time)}</text>`,
    );
  const lines = series.map(({ colour, values }) => `<path d="${path(values)}" stroke="${colour}"/>`);
  return `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Count per frame" font-size="12" fill="currentColor">
    ${rows.join('')}
    <g text-anchor="middle">${columns.join('')}<text x="${x.range().reduce((a, b) => a + b) / 2}" y="${HEIGHT - 4}">seconds</text></g>
    <g fill="none" stroke-width="2" stroke-linejoin="round">${lines.join('')}</g>
  </svg>`;
}
