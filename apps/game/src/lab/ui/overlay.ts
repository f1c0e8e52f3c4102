import { element } from '../../page/element.ts';
import type { Overlay, ViewQuestion } from '../worker/compare.ts';
import type { Notices } from './notices.ts';

/** Beyond this, the wait is long and the grid's lines are too fine to see. */
const MOST_PIXELS = 1280 * 720;

/** What the hardware model found, laid over the picture. It is hidden whenever the picture has moved on. */
export interface OverlayCanvas {
  /** The size to simulate at. */
  size(): Pick<ViewQuestion, 'width' | 'height'>;
  hide(isCounting: boolean): void;
  show(question: ViewQuestion, overlay: Overlay): void;
}

export function createOverlayCanvas(notices: Notices): OverlayCanvas {
  const canvas = element<HTMLCanvasElement>('#overlay');
  const scale = element('#scale');
  const picture = element<HTMLCanvasElement>('#picture');
  return {
    size() {
      const shrink = Math.min(1, Math.sqrt(MOST_PIXELS / (picture.width * picture.height)));
      return { width: Math.ceil(shrink * picture.width), height: Math.ceil(shrink * picture.height) };
    },
    hide(isCounting) {
      canvas.hidden = scale.hidden = true;
      notices.status('counting', isCounting ? 'Counting… It shows once the view is still.' : undefined);
    },
    show({ width, height }, { picture, most }) {
      Object.assign(canvas, { width, height, hidden: false });
      canvas.getContext('2d')?.putImageData(new ImageData(picture, width, height), 0, 0);
      scale.hidden = most === undefined;
      element('#most-tests').textContent = `${most}`;
      notices.status('counting');
    },
  };
}
