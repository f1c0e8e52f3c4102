import { ConeGeometry, Group, Mesh, MeshBasicMaterial, PointLight, SphereGeometry } from 'three';
import { paint, rod, solid, wire } from './shapes.ts';

const HEIGHT = 1.9;
const RIBS = 9;
const RANGE = 8;

export interface Lantern {
  readonly object: Group;
  readonly light: PointLight;
  readonly bulb: MeshBasicMaterial;
}

/** A lamp in a wire cage, which hangs from a crook and throws the cage's pattern on the ground. */
export function buildLantern(): Lantern {
  const iron = [
    rod([-0.5, -0.1, 0], [-0.5, HEIGHT + 0.3, 0], 0.03, 0.018, 8),
    wire(
      (share) => [-0.25 - 0.25 * Math.cos(share * Math.PI), HEIGHT + 0.3 + 0.25 * Math.sin(share * Math.PI), 0],
      0.016,
      10,
    ),
    new ConeGeometry(0.16, 0.14, 10).translate(0, HEIGHT + 0.24, 0),
  ];
  for (let rib = 0; rib < 2 * RIBS; rib++) {
    const at = (share: number): [number, number, number] => {
      const around = (2 * Math.PI * rib) / RIBS + (rib < RIBS ? 1.7 : -1.7) * share;
      const down = 0.6 + 2.3 * share;
      const reach = 0.2 * Math.sin(down);
      return [reach * Math.cos(around), HEIGHT + 0.22 * Math.cos(down), reach * Math.sin(around)];
    };
    iron.push(wire(at, 0.0022, 12));
  }
  const light = new PointLight('#ffb866', 0, RANGE, 1.3).translateY(HEIGHT);
  light.castShadow = true;
  const bulb = new MeshBasicMaterial();
  const glass = new Mesh(new SphereGeometry(0.06, 12, 8), bulb).translateY(HEIGHT);
  return { object: new Group().add(solid(iron, paint('#2b3440')), glass, light), light, bulb };
}
