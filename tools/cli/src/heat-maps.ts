import { HEAT_COLOURS, paintHeatMap } from '@splitplane/hardware-model';
import { figure, type Html, html } from './html.ts';

export interface HeatMap {
  readonly width: number;
  readonly height: number;
  readonly counts: Uint32Array;
  readonly caption: string;
}

/** The share of worked pixels that the heat scale spans, so that a few extreme ones do not darken the rest. */
const COVERAGE = 0.995;

function topOfScale(counts: Uint32Array): number {
  const worked = counts.filter((count) => count > 0).sort();
  return worked[Math.floor(COVERAGE * worked.length)] ?? 1;
}

/** Paints per-pixel counts on one scale. `key` shows that scale after the words `lead`. */
export function paintHeatMaps(lead: string, maps: readonly HeatMap[]): { key: Html; figures: Html[] } {
  const most = Math.max(...maps.map(({ counts }) => topOfScale(counts)));
  const ramp = HEAT_COLOURS.map((colour) => `rgb(${colour.join(' ')})`).join(', ');
  const scale = html`<i style="width: 14rem; margin: 0; background: linear-gradient(to right, ${ramp})"></i>`;
  return {
    key: html`<p class="key note"><span>${lead}:</span> 0 ${scale} ${most} or more</p>`,
    figures: maps.map((map) => figure({ ...map, data: paintHeatMap(map.counts, most) }, map.caption)),
  };
}
