import type { Texture2D } from 'regl';
import type { Device } from './gl/device.ts';
import { createTest } from './gl/fragment-test.ts';
import { WHOLE_VIEWPORT } from './gl/geometry.ts';
import type { Host } from './gl/host.ts';
import type { Layer } from './gl/layer.ts';
import { ADD, flatColor } from './gl/program.ts';
import type { ScreenLayers } from './screen-layers.ts';

/** Which lights reach each pixel, one bit a light. Read it with `shadowVisibility` from `SHADOW_GLSL`. */
export interface ReglMask {
  /** Slots 0 to 31 are in the first, 32 to 63 in the second, and so on. A texture, once there, stays the same. */
  readonly textures: readonly Texture2D[];
  /** The textures' width and height, rewritten in place when they change. */
  readonly size: number[];
}

export interface MaskWriter {
  readonly mask: ReglMask;
  /** Makes slots 0 to `slotCount - 1` dark in the game's viewport. */
  clear(slotCount: number): void;
  targetOf(slot: number): Layer;
  /** Sets the slot's bit, in the bound target, where the renderer's stencil bits are zero. */
  addLight(slot: number): void;
}

const SLOTS_PER_TEXTURE = 32;

/** Writes the colour that, added to the mask, sets a slot's bit. */
export function writeBitOf(color: number[], slot: number): void {
  // `fill` would turn this into an array of integers, and the fraction would turn it back, allocating both times.
  for (let k = 0; k < 4; k++) color[k] = k === ((slot >> 3) & 3) ? (1 << (slot & 7)) / 255 : 0;
}

export function createMaskWriter(device: Device, host: Host, layers: ScreenLayers, ownBits: number): MaskWriter {
  const targets = [layers.add({ depth: true })];
  const textures = [targets[0].texture];
  const bit = [0, 0, 0, 0];
  const addBit = flatColor(bit, ADD);
  const lit = createTest({ stencil: { cmp: 'equal', ref: 0, mask: ownBits } });
  let slots = 0;

  return {
    mask: { textures, size: layers.size },
    clear(slotCount) {
      slots = slotCount;
      layers.prepare('Mask mode');
      while (targets.length * SLOTS_PER_TEXTURE < slotCount) {
        targets.push(layers.add({ depth: true }));
        textures.push(targets[targets.length - 1].texture);
      }
      for (let i = 0; i < targets.length; i++) {
        device.bind(targets[i], host.area);
        device.clearColor(0, 0, 0);
      }
    },
    targetOf(slot) {
      if (!(slot >= 0 && slot < slots)) throw new Error(`The mask has no slot ${slot}. Pass beginMask a larger count.`);
      return targets[Math.floor(slot / SLOTS_PER_TEXTURE)];
    },
    addLight(slot) {
      writeBitOf(bit, slot);
      device.draw(addBit, WHOLE_VIEWPORT, lit);
    },
  };
}
