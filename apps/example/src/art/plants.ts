import {
  type BufferGeometry,
  DoubleSide,
  Group,
  type Material,
  type Mesh,
  MeshLambertMaterial,
  PlaneGeometry,
  type Texture,
  Vector3,
} from 'three';
import { heightAt, YARD_RADIUS } from './ground.ts';
import { between } from './random.ts';
import { paint, rod, solid } from './shapes.ts';
import { drawSprig, drawTuft } from './textures.ts';

const BOUGHS = 11;
const SPRIGS_A_BOUGH = 16;
const TUFTS = 150;

/** The glow stands in for the light that shines through a leaf. */
const foliage = (map: Texture): Material =>
  new MeshLambertMaterial({ map, alphaTest: 0.5, side: DoubleSide, emissiveMap: map, emissive: '#444' });

/** A card that stands on the origin. */
const card = (size: number): BufferGeometry => new PlaneGeometry(size, size).translate(0, size / 2, 0);

/** A tree about five metres high. Its clones share its geometry. */
export function growTree(): Group {
  const wood = [rod([0, -0.4, 0], [0.08, 2, 0], 0.19, 0.12, 8), rod([0.08, 1.95, 0], [0, 3.7, 0], 0.12, 0.03, 8)];
  const sprigs: BufferGeometry[] = [];
  for (let bough = 0; bough < BOUGHS; bough++) {
    const share = bough / (BOUGHS - 1);
    const from = new Vector3(0.06, 1.9 + 1.3 * share, 0);
    const to = new Vector3().setFromSphericalCoords(2 - 0.5 * share, 1.25 - share ** 2, bough * 2.4).add(from);
    wood.push(rod(from.toArray(), to.toArray(), 0.06, 0.012));
    for (let i = 0; i < SPRIGS_A_BOUGH; i++) {
      const { x, y, z } = from.clone().lerp(to, between(0.5, 1.05));
      const sprig = card(between(0.6, 0.85)).translate(0, between(0, 0.2), 0).rotateY(between(-0.7, 0.7));
      sprigs.push(
        sprig
          .rotateX(between(0.3, 2.1))
          .rotateY(between(0, 7))
          .translate(x, y + between(-0.15, 0.25), z),
      );
    }
  }
  return new Group().add(solid(wood, paint('#94765c')), solid(sprigs, foliage(drawSprig())));
}

/** Long grass around the yard. */
export function growGrass(): Mesh {
  const tufts = Array.from({ length: TUFTS }, () => {
    const { x, z } = new Vector3().setFromCylindricalCoords(YARD_RADIUS + between(0.3, 1.4) ** 3, between(0, 7), 0);
    return card(between(0.35, 0.65)).rotateY(between(-1, 1)).translate(x, heightAt(x, z), z);
  });
  return solid(tufts, foliage(drawTuft()));
}
