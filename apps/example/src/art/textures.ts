import {
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
} from 'three';
import { between } from './random.ts';

type Pen = CanvasRenderingContext2D;

/** `draw` works on a square of side 1, with y upwards. Clear texels take the colour `rim`, or filtering would blacken edges. */
function drawTexture(size: number, rim: number[], draw: (pen: Pen) => void): Texture {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as Pen;
  pen.scale(size, size);
  draw(pen);
  const { data } = pen.getImageData(0, 0, size, size);
  for (let i = 0; i < data.length; i += 4) if (data[i + 3] === 0) data.set(rim, i);
  return Object.assign(new DataTexture(data, size, size), {
    colorSpace: SRGBColorSpace,
    magFilter: LinearFilter,
    minFilter: LinearMipmapLinearFilter,
    generateMipmaps: true,
    needsUpdate: true,
  });
}

const repeating = (texture: Texture): Texture =>
  Object.assign(texture, { wrapS: RepeatWrapping, wrapT: RepeatWrapping });

function drawLeaf(pen: Pen, x: number, y: number, angle: number, length: number, width: number): void {
  pen.save();
  pen.translate(x, y);
  pen.rotate(angle);
  pen.fillStyle = `hsl(${between(72, 98)} 52% ${between(42, 58)}%)`;
  pen.beginPath();
  pen.moveTo(0, 0);
  pen.quadraticCurveTo(width, length * 0.45, 0, length);
  pen.quadraticCurveTo(-width, length * 0.45, 0, 0);
  pen.fill();
  pen.restore();
}

export const drawSprig = (): Texture =>
  drawTexture(256, [130, 175, 70], (pen) => {
    pen.fillStyle = '#6b7a35';
    pen.fillRect(0.492, 0, 0.016, 0.75);
    for (let i = 0; i < 10; i++) {
      drawLeaf(pen, 0.5, 0.1 + i * 0.068, (i % 2 ? 1 : -1) * (1.35 - i * 0.05), 0.43 - i * 0.011, 0.095);
    }
    drawLeaf(pen, 0.5, 0.72, 0, 0.27, 0.085);
  });

export const drawTuft = (): Texture =>
  drawTexture(128, [130, 175, 70], (pen) => {
    for (let i = -4; i <= 4; i++) drawLeaf(pen, 0.5 + i * 0.03, -0.2, -i * 0.085, between(0.8, 1.18), 0.04);
  });

export const drawNetting = (): Texture =>
  repeating(
    drawTexture(64, [190, 196, 200], (pen) => {
      Object.assign(pen, { strokeStyle: '#bec4c8', lineWidth: 0.07 });
      pen.stroke(new Path2D('M-1 -1L2 2M-1 2L2 -1M-1 0L1 2M0 -1L2 1M-1 1L1 -1M0 2L2 0'));
    }),
  );

export const drawPaving = (): Texture =>
  repeating(
    drawTexture(512, [], (pen) => {
      pen.fillStyle = '#d2c2a4';
      pen.fillRect(0, 0, 1, 1);
      for (let stone = 0; stone < 16; stone++) {
        const row = stone >> 2;
        pen.fillStyle = `hsl(${between(38, 39)} 46% ${between(80, 83)}%)`;
        const x = ((stone % 4) + (row % 2) / 2) / 4;
        for (const turn of [0, -1]) pen.fillRect(x + turn, row / 4, 0.246, 0.246);
      }
    }),
  );
