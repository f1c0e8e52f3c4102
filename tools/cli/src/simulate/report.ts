import { HYBRID_COLOURS, paintHybrid, type Simulation } from '@splitplane/hardware-model';
import { COUNTER_NAMES } from '@splitplane/hardware-model/internal';
import { paintHeatMaps } from '../heat-maps.ts';
import { figure, type Html, html, page } from '../html.ts';
import { formatCount } from '../terminal.ts';
import { plot } from './plot.ts';
import { isTraced, labelOf, type Result } from './results.ts';
import { COUNTER_LABELS, tabulate } from './table.ts';

export interface Report {
  readonly name: string;
  /** One line that says how the counts were made. */
  readonly setUp: string;
  readonly warnings: readonly string[];
  readonly times: readonly number[];
  readonly results: readonly Result[];
  /** The first frame of each result. */
  readonly pictures: readonly Simulation[];
}

/** Okabe and Ito's colours, which stay apart under colour blindness, with grey for their yellow, and a purple. */
const LINE_COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000', '#8a8f99', '#7b3294'];

const rgb = (colour: readonly number[]): string => `rgb(${colour.join(' ')})`;

const STYLE = `
img { background: #a9c1de; outline: 1px solid #d8dce4; }
.wide { overflow-x: auto; }
th, td { padding-inline: 0.5rem; }
td { white-space: nowrap; }
td:first-child { padding-left: 1rem; }
tbody + tbody th { padding-top: 1rem; }
`;

export function renderReport(report: Report): string {
  const body = html`<p>${report.setUp}</p>
${report.warnings.map((warning) => html`<p class="note">${warning}</p>`)}
${table(report.results)}
${heatMaps(report, 'pixelsProcessed', 'How many times each pixel is covered in a tile that was not culled')}
${heatMaps(report, 'pixelsUpdated', 'How many times the count of each pixel changes')}
${report.pictures.map((picture) => testsPicture(picture, report.times[0]))}
${report.times.length > 1 && plots(report)}
${report.pictures.map(hybridPicture)}
<h2>Shadows</h2>
<p class="note">At ${report.times[0]} s. White is lit, black is not, and blue is background.</p>
${pictureRow(report.pictures.map((picture, i) => figure({ ...picture, data: picture.mask }, labelOf(report.results[i]))))}`;
  return page(`Shadow work in ${report.name}`, body, STYLE);
}

function table(results: readonly Result[]): Html {
  const groups = tabulate(results).map(
    ([heading, ...rows]) => html`<tbody><tr>${heading.map((cell) => html`<th>${cell}</th>`)}</tr>
${rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>`,
  );
  return html`<div class="wide"><table>${groups}</table></div>`;
}

function pictureRow(figures: readonly Html[]): Html {
  return html`<div class="row ${figures.length < 3 && 'halves'}">${figures}</div>`;
}

function key(entries: readonly (readonly [colour: string, meaning: string])[]): Html {
  const items = entries.map(([colour, meaning]) => html`<span><i style="background: ${colour}"></i>${meaning}</span>`);
  return html`<p class="key note">${items}</p>`;
}

function heatMaps(
  { pictures, results, times }: Report,
  name: 'pixelsProcessed' | 'pixelsUpdated',
  what: string,
): Html | undefined {
  const maps = pictures.flatMap(({ width, height, perPixel, counters, traced }, i) => {
    const caption = `${labelOf(results[i])}: ${formatCount(counters[name])}`;
    return traced ? [] : { width, height, counts: perPixel[name], caption };
  });
  if (maps.length === 0) return undefined;
  const painted = paintHeatMaps(`${what}, at ${times[0]} s`, maps);
  return html`<h2>${COUNTER_LABELS[name]}</h2>${painted.key}${pictureRow(painted.figures)}`;
}

function testsPicture({ width, height, perPixel, traced }: Simulation, time: number): Html | undefined {
  if (!traced) return undefined;
  const caption = `traced: ${formatCount(traced.triangleTests)}, and ${formatCount(traced.worstTests)} at the worst pixel`;
  const map = { width, height, counts: perPixel.pixelsProcessed, caption };
  const painted = paintHeatMaps(`How many triangles each pixel tests, at ${time} s`, [map]);
  return html`<h2>Triangle tests</h2>${painted.key}${pictureRow(painted.figures)}`;
}

function plots({ times, results }: Report): Html {
  const figures = COUNTER_NAMES.map((name) => {
    const series = results.map(({ perFrame }, i) => ({
      colour: LINE_COLOURS[i],
      values: perFrame.map((counters) => counters[name]),
    }));
    return html`<figure><figcaption>${COUNTER_LABELS[name]}</figcaption>${{ markup: plot(times, series) }}</figure>`;
  });
  const traced = results.findIndex(isTraced);
  if (traced >= 0) {
    const values = results[traced].perFrame.map(({ bytesUploaded = 0 }) => bytesUploaded);
    const markup = plot(times, [{ colour: LINE_COLOURS[traced], values }]);
    figures.push(html`<figure><figcaption>Bytes uploaded</figcaption>${{ markup }}</figure>`);
  }
  return html`<h2>Frame by frame</h2>
${key(results.map((result, i) => [LINE_COLOURS[i], labelOf(result)]))}
<div class="row halves">${figures}</div>
<p class="note">Where counts are equal, the line of the later algorithm hides the earlier.</p>`;
}

function hybridPicture(picture: Simulation): Html | undefined {
  const data = paintHybrid(picture);
  if (!data) return undefined;
  return html`<h2>What the hybrid leaves to the volumes</h2>
${key([
  [rgb(HYBRID_COLOURS.mapLit), 'lit, by the shadow map'],
  [rgb(HYBRID_COLOURS.mapDark), 'dark, by the shadow map'],
  [rgb(HYBRID_COLOURS.volumesLit), 'lit, by the volumes'],
  [rgb(HYBRID_COLOURS.volumesDark), 'dark, by the volumes'],
])}
${pictureRow([figure({ ...picture, data }, 'Volumes run only on the green and black pixels')])}`;
}
