import { HEAT_COLOURS, heatScaleOf, paintHeatMap } from '@splitplane/hardware-model';
import { figure, type Html, html } from './html.ts';

export interface HeatMap {
  readonly width: number;
  readonly height: number;
  readonly counts: Uint32Array;
  readonly caption: string;
}

/** Paints per-pixel counts on one scale. `key` shows that scale after the words `lead`. */
export function paintHeatMaps(lead: string, maps: readonly HeatMap[]): { key: Html; figures: Html[] } {
  const most = heatScaleOf(maps.map(({ counts }) => counts));
  const ramp = HEAT_COLOURS.map((colour) => `rgb(${colour.join(' ')})`).join(', ');
  const scale = html`<i style="width: 14rem; margin: 0; background: linear-gradient(to right, ${ramp})"></i>`;
  return {
    key: html`<p class="key note"><span>${lead}:</span> 0 ${scale} ${most} or more</p>`,
    figures: maps.map((map) => figure({ ...map, data: paintHeatMap(map.counts, most) }, map.caption)),
  };
}
