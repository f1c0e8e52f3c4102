import { element } from '../../page/element.ts';

/** The band of the picture that the HUD does not cover, as heights in clip space. */
export interface ClearBand {
  top: number;
  bottom: number;
}

/** The result is kept up to date, so that no frame need measure the page. */
export function watchClearBand(canvas: HTMLElement): ClearBand {
  const above = ['#score', '#exposure', '#pause'].map((id) => element(id));
  const hint = element('#hint');
  const band = { top: 1, bottom: -1 };
  const observer = new ResizeObserver(() => {
    const toClip = (y: number) => 1 - (2 * y) / canvas.clientHeight;
    band.top = toClip(Math.max(...above.map((part) => part.getBoundingClientRect().bottom)));
    band.bottom = hint.offsetHeight > 0 ? toClip(hint.offsetTop) : -1;
  });
  for (const part of [canvas, hint, ...above]) observer.observe(part);
  return band;
}
