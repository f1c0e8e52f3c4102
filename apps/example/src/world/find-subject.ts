import { Box3, type Object3D, Vector3 } from 'three';

/** A floor's height is under this share of its width, and it is over so many times as wide as what stands on it. */
const FLAT = 0.02;
const LARGE = 2;
/** What stands on a floor may sink into it by this share of its height. */
const SUNK = 0.25;

const sizeOf = (box: Box3) => box.getSize(new Vector3());
const widthOf = (box: Box3) => Math.max(sizeOf(box).x, sizeOf(box).z);
const unionOf = (parts: { box: Box3 }[]) => parts.reduce((all, { box }) => all.union(box), new Box3());

/** `Box3` has no way to leave an object's children out. */
function ownBoundsOf(object: Object3D): Box3 {
  const children = object.children.splice(0);
  const box = new Box3().setFromObject(object, true);
  for (const child of children) object.children.push(child);
  return box;
}

/** Tells a model's large floors from the rest of it, and measures the rest. Its world matrices must be up to date. */
export function findSubject(model: Object3D): { bounds: Box3; floors: Object3D[] } {
  const parts: { object: Object3D; box: Box3 }[] = [];
  model.traverse((object) => parts.push({ object, box: ownBoundsOf(object) }));
  const isFlat = (box: Box3) => sizeOf(box).y < FLAT * widthOf(box);
  const standing = unionOf(parts.filter(({ box }) => !isFlat(box)));
  const foot = standing.min.y + SUNK * sizeOf(standing).y;
  const isFloor = (box: Box3) =>
    !standing.isEmpty() && isFlat(box) && box.max.y <= foot && widthOf(box) > LARGE * widthOf(standing);
  return {
    bounds: unionOf(parts.filter(({ box }) => !isFloor(box))),
    floors: parts.filter(({ box }) => isFloor(box)).map(({ object }) => object),
  };
}
