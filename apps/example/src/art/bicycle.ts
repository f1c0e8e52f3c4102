import { type BufferGeometry, Group, SphereGeometry, TorusGeometry, type Vector3Tuple } from 'three';
import { paint, rod, solid, wire } from './shapes.ts';

const WHEEL = 0.34;
const SPOKES = 20;

/** It faces along x. Its spokes are four millimetres thick. */
export function buildBicycle(): Group {
  const rear: Vector3Tuple = [-0.53, WHEEL, 0];
  const front: Vector3Tuple = [0.55, WHEEL, 0];
  const crank: Vector3Tuple = [-0.1, 0.29, 0];
  const seat: Vector3Tuple = [-0.26, 0.82, 0];
  const head: Vector3Tuple = [0.38, 0.84, 0];
  const tubes = [
    [rear, crank],
    [rear, seat],
    [crank, seat],
    [seat, head],
    [crank, head],
    [head, front],
  ];
  const rubber: BufferGeometry[] = [new SphereGeometry(1, 8, 5).scale(0.14, 0.035, 0.08).translate(-0.28, 0.95, 0)];
  const steel = [
    rod(seat, [-0.3, 0.94, 0], 0.011),
    rod(head, [0.33, 1.02, 0], 0.011),
    rod(crank, [-0.2, 0.04, 0.22], 0.007),
    wire((share) => [0.33 - 0.7 * (share - 0.5) ** 2, 1.02, 0.56 * (share - 0.5)], 0.011, 8),
    new TorusGeometry(0.085, 0.007, 3, 14).translate(...crank),
  ];
  for (const [x, y] of [rear, front]) {
    rubber.push(new TorusGeometry(WHEEL - 0.02, 0.02, 6, 48).translate(x, y, 0));
    for (let i = 0; i < SPOKES; i++) {
      const spoke = rod([0.02 * (-1) ** i, 0, 0], [0, WHEEL - 0.03, 0], 0.002, 0.002, 4);
      steel.push(spoke.rotateZ((2 * Math.PI * i) / SPOKES).translate(x, y, 0));
    }
  }
  const frame = tubes.map(([from, to]) => rod(from, to, 0.016, 0.016, 6));
  return new Group().add(
    solid(frame, paint('#e0452f')),
    solid(rubber, paint('#33302e')),
    solid(steel, paint('#aab0b6')),
  );
}
