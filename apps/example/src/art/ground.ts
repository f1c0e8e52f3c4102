import {
  BufferAttribute,
  Color,
  CylinderGeometry,
  MathUtils,
  type Mesh,
  MeshLambertMaterial,
  PlaneGeometry,
} from 'three';
import { solid } from './shapes.ts';
import { drawPaving } from './textures.ts';

/** In metres, like every length here. */
export const GROUND_RADIUS = 32;
export const YARD_RADIUS = 6;
const CELLS = 44;
const LAWN = new Color('#74a352');
const STRAW = new Color('#b9c070');

/** Level around the yard, with hills beyond. */
export function heightAt(x: number, z: number): number {
  const distance = Math.hypot(x, z);
  const swell = Math.sin(x * 0.27 + 2.2) * Math.cos(z * 0.23 + 0.6) + 0.45 * Math.sin(x * 0.41 - z * 0.37);
  const rise = MathUtils.smoothstep(distance, YARD_RADIUS + 1.5, 22);
  return rise * (1.5 + 1.25 * swell) - 0.04;
}

export function createHills(): Mesh {
  const geometry = new PlaneGeometry(2, 2, CELLS, CELLS).rotateX(-Math.PI / 2);
  const { position } = geometry.attributes;
  const colors = new BufferAttribute(new Float32Array(position.count * 3), 3);
  const color = new Color();
  for (let i = 0; i < position.count; i++) {
    // Rounds the square into a disc.
    const [u, v] = [position.getX(i), position.getZ(i)];
    const x = GROUND_RADIUS * u * Math.sqrt(1 - (v * v) / 2);
    const z = GROUND_RADIUS * v * Math.sqrt(1 - (u * u) / 2);
    position.setXYZ(i, x, heightAt(x, z), z);
    color.lerpColors(LAWN, STRAW, 0.2 + 0.18 * heightAt(x, z) + 0.15 * Math.sin(x * 0.9) * Math.sin(z * 0.7));
    colors.setXYZ(i, color.r, color.g, color.b);
  }
  geometry.setAttribute('color', colors).computeVertexNormals();
  return solid([geometry], new MeshLambertMaterial({ vertexColors: true }));
}

/** A paved disc whose top is at height 0. */
export function createYard(): Mesh {
  const map = drawPaving();
  map.repeat.setScalar(3.5);
  map.rotation = Math.PI / 4;
  const disc = new CylinderGeometry(YARD_RADIUS, YARD_RADIUS, 0.1, 48).translate(0, -0.05, 0);
  return solid([disc], new MeshLambertMaterial({ map }));
}
