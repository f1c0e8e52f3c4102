import {
  type BufferGeometry,
  ConeGeometry,
  DoubleSide,
  Group,
  MeshLambertMaterial,
  PlaneGeometry,
  SphereGeometry,
} from 'three';
import { heightAt } from './ground.ts';
import { box, paint, rod, solid, wire } from './shapes.ts';
import { drawNetting } from './textures.ts';

const GATE_HALF = 1.1;
const BARS = 9;
const PANEL = 1.5;
const PANELS = 7;
const NETTING_HEIGHT = 1.3;
const MESH_SIZE = 0.11;

const archAt = (x: number): number => 1.45 + 0.45 * Math.cos((x / GATE_HALF) * (Math.PI / 2));

function scroll(x: number, y: number, radius: number, hand: number, start: number): BufferGeometry {
  const at = (share: number): [number, number, number] => {
    const [angle, reach] = [start + share * 4.2 * Math.PI, radius * (1 - 0.85 * share)];
    return [x + hand * reach * Math.cos(angle), y + reach * Math.sin(angle), 0];
  };
  return wire(at, 0.007, 44);
}

/** The left or right leaf of a wrought-iron gate. */
function gateLeaf(side: number): BufferGeometry[] {
  const iron = [0.1, 0.62, 1.02].map((y) => box([GATE_HALF - 0.02, 0.025, 0.02], [(side * GATE_HALF) / 2, y, 0]));
  iron.push(wire((share) => [side * share * GATE_HALF, archAt(share * GATE_HALF), 0], 0.014, 8));
  for (let i = 0; i < BARS; i++) {
    const x = side * (0.03 + (i / BARS) * GATE_HALF);
    const top = archAt(x) + 0.1;
    const between = x + (side * GATE_HALF) / BARS / 2;
    iron.push(rod([x, 0.1, 0], [x, 0.62, 0], 0.007), rod([x, 1.02, 0], [x, top, 0], 0.007));
    iron.push(rod([between, 0.1, 0], [between, 0.5, 0], 0.004));
    iron.push(new ConeGeometry(0.022, 0.11, 4).translate(x, top + 0.05, 0));
  }
  for (let i = 0; i < 3; i++) iron.push(scroll(side * (0.19 + i * 0.36), 0.82, 0.2, side * (-1) ** i, -Math.PI / 2));
  return iron;
}

/** A gate between stone posts, on the line at `z`. Pickets run from it to the left, and wire netting to the right. */
export function buildFence(z: number): Group {
  const stone = [-1, 1].flatMap((side) => {
    const x = side * (GATE_HALF + 0.15);
    const ball = new SphereGeometry(0.14, 16, 10).translate(x, 1.74, 0);
    return [box([0.3, 1.55, 0.3], [x, 0.775, 0]), box([0.38, 0.07, 0.38], [x, 1.58, 0]), ball];
  });
  const wood: BufferGeometry[] = [];
  const netting: BufferGeometry[] = [];
  for (let panel = 0; panel < PANELS; panel++) {
    const near = GATE_HALF + 0.3 + panel * PANEL;
    const far = near + PANEL;
    const groundAt = (x: number) => heightAt(x, z);
    for (const y of [0.3, 0.85]) {
      wood.push(rod([-near, groundAt(-near) + y, -0.03], [-far, groundAt(-far) + y, -0.03], 0.028));
    }
    for (let x = -near - 0.09; x > -far; x -= PANEL / 9) {
      wood.push(box([0.07, 1.1, 0.018], [x, groundAt(x) + 0.6, 0]));
      wood.push(new ConeGeometry(0.035, 0.08, 4).scale(1, 1, 0.26).translate(x, groundAt(x) + 1.19, 0));
    }

    wood.push(box([0.07, 1.5, 0.07], [far, groundAt(far) + 0.7, 0]));
    wood.push(rod([near, groundAt(near) + NETTING_HEIGHT, 0], [far, groundAt(far) + NETTING_HEIGHT, 0], 0.02));
    const sheet = new PlaneGeometry(PANEL, NETTING_HEIGHT).translate(near + PANEL / 2, NETTING_HEIGHT / 2, 0);
    const { position } = sheet.attributes;
    for (let i = 0; i < position.count; i++) position.setY(i, position.getY(i) + groundAt(position.getX(i)));
    netting.push(sheet);
  }
  const map = drawNetting();
  map.repeat.set(PANEL / MESH_SIZE, NETTING_HEIGHT / MESH_SIZE).round();
  return new Group()
    .translateZ(z)
    .add(
      solid([...gateLeaf(-1), ...gateLeaf(1)], paint('#2b3440')),
      solid(stone, paint('#f0d5b8')),
      solid(wood, paint('#fbf6ea')),
      solid(netting, new MeshLambertMaterial({ map, alphaTest: 0.5, alphaToCoverage: true, side: DoubleSide })),
    );
}
