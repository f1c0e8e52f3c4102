import { BoxGeometry, Group, Mesh } from 'three';
import { expect, test } from 'vitest';
import { findSubject } from '../src/world/find-subject.ts';

const figure = () => new Mesh(new BoxGeometry(1, 2, 1).translate(0, 1, 0));
const sheet = (width: number, y = 0) => new Mesh(new BoxGeometry(width, 0, width).translate(0, y, 0));

test.each([
  ['a large floor is left out', new Group().add(figure(), sheet(40)), 1, 1],
  ['so is one that the figure hangs from', sheet(40).add(figure()), 1, 1],
  ['a small base stays', new Group().add(figure(), sheet(1.5)), 1.5, 0],
  ['a wide roof stays', new Group().add(figure(), sheet(40, 2)), 40, 0],
  ['a floor alone stays', sheet(40), 40, 0],
])('%s', (_, model, width, floorCount) => {
  const { bounds, floors } = findSubject(model);
  expect([bounds.max.x - bounds.min.x, floors.length]).toEqual([width, floorCount]);
});
