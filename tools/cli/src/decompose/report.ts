import { paintHeatMaps } from '../heat-maps.ts';
import { figure, type Html, html, type Picture, page } from '../html.ts';
import { SCREEN } from '../measure-shadows.ts';
import { formatCount } from '../terminal.ts';
import type { FileResult } from './decompose-file.ts';
import type { Failure } from './plan-files.ts';
import { summarize } from './summary.ts';

/** One file's parts beside its heat maps, all of the first view. */
export function renderPictures(parts: Picture, before: Uint32Array, after: Uint32Array): Html {
  const heatMap = (label: string, counts: Uint32Array) => ({
    ...SCREEN,
    counts,
    caption: `${label}: ${formatCount(counts.reduce((sum, count) => sum + count, 0))} pixels in this view`,
  });
  const { key, figures } = paintHeatMaps('Times each pixel is processed', [
    heatMap('Before', before),
    heatMap('After', after),
  ]);
  return html`<div class="row">${figure(parts, 'Parts (colours repeat)')}${figures}</div>${key}`;
}

export function renderReport(outcomes: readonly (FileResult | Failure)[]): string {
  const sections = outcomes.map((outcome) => {
    const body =
      'error' in outcome
        ? html`<p><strong>Failed.</strong> ${outcome.error}</p>`
        : html`<p>${summarize(outcome)}</p>
${outcome.warnings.map((warning) => html`<p class="note">${warning}</p>`)}
${outcome.pictures}`;
    return html`<h2>${outcome.input}</h2>${body}`;
  });
  const { width, height, tileSize } = SCREEN;
  return page(
    'Decomposition report',
    html`<p class="note">Counted in the hardware model at ${width}x${height} with ${tileSize}x${tileSize} tiles, on views the
decomposition was not made for. Before, each mesh is one part. The shadows are the same either way.</p>
${sections}`,
  );
}
