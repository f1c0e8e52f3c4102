// A loose octree in flat arrays, after Rautenbach, Pieterse and Kourie's use of one for shadow volumes.
// Cells only decide where an item is filed. Queries use each node's tight bounds, refitted when next needed.
import { emptyBounds, growBounds } from './box.ts';

const NONE = -1;
const SPLIT_ABOVE = 8;
/** A node's integers: its eight children, then these. */
export const FIRST_ITEM = 8;
const PARENT = 9;
const OWN_COUNT = 10;
const IS_SPLIT = 11;
const IS_STALE = 12;
export const NODE = 13;
/** An item's integers. */
export const NEXT = 0;
const PREVIOUS = 1;
const HOME = 2;
export const ITEM = 3;

/** Items are small integers chosen by the caller. Bounds are least x, y, z, then greatest. */
export interface Octree {
  root: number;
  nodes: Int32Array;
  /** Centre and half size. */
  cells: Float64Array;
  nodeBounds: Float64Array;
  nodeCount: number;
  firstFreeNode: number;
  items: Int32Array;
  itemBounds: Float64Array;
  /** Room for a query's pending nodes, and for the items it finds. */
  stack: Int32Array;
  found: Int32Array;
}

export function createOctree(): Octree {
  return {
    root: NONE,
    nodes: new Int32Array(0),
    cells: new Float64Array(0),
    nodeBounds: new Float64Array(0),
    nodeCount: 0,
    firstFreeNode: NONE,
    items: new Int32Array(0),
    itemBounds: new Float64Array(0),
    stack: new Int32Array(0),
    found: new Int32Array(0),
  };
}

/** The same array if it is long enough, else a longer copy. */
export function withRoom<T extends Int32Array | Float32Array | Float64Array>(array: T, length: number, fill = 0): T {
  if (array.length >= length) return array;
  const longer = new (array.constructor as new (length: number) => T)(2 * length);
  longer.fill(fill, array.length).set(array);
  return longer;
}

function addNode(tree: Octree, parent: number): number {
  let node = tree.firstFreeNode;
  if (node === NONE) {
    node = tree.nodeCount++;
    tree.nodes = withRoom(tree.nodes, NODE * tree.nodeCount);
    tree.cells = withRoom(tree.cells, 4 * tree.nodeCount);
    tree.nodeBounds = withRoom(tree.nodeBounds, 6 * tree.nodeCount);
    tree.stack = withRoom(tree.stack, tree.nodeCount);
  } else tree.firstFreeNode = tree.nodes[NODE * node + PARENT];
  tree.nodes.fill(NONE, NODE * node, NODE * node + PARENT).fill(0, NODE * node + PARENT, NODE * (node + 1));
  tree.nodes[NODE * node + PARENT] = parent;
  return node;
}

function markStale({ nodes }: Octree, from: number): void {
  for (let node = from; node !== NONE && !nodes[NODE * node + IS_STALE]; node = nodes[NODE * node + PARENT]) {
    nodes[NODE * node + IS_STALE] = 1;
  }
}

/** Whether the item lies within the cell doubled in size. */
function fits({ cells, itemBounds }: Octree, node: number, item: number): boolean {
  const reach = 2 * cells[4 * node + 3];
  for (let k = 0; k < 3; k++) {
    const centre = cells[4 * node + k];
    if (itemBounds[6 * item + k] < centre - reach || itemBounds[6 * item + k + 3] > centre + reach) return false;
  }
  return true;
}

function octantOf({ cells, itemBounds }: Octree, node: number, item: number): number {
  let octant = 0;
  for (let k = 0; k < 3; k++) {
    if (itemBounds[6 * item + k] + itemBounds[6 * item + k + 3] > 2 * cells[4 * node + k]) octant |= 1 << k;
  }
  return octant;
}

/** Whether the item fits the child cell that holds its centre. Cells stop halving before rounding blurs them. */
function fitsChild(tree: Octree, node: number, item: number): boolean {
  const { cells, itemBounds } = tree;
  const half = cells[4 * node + 3];
  if (half < 1e-9 * cells[4 * tree.root + 3]) return false;
  const octant = octantOf(tree, node, item);
  for (let k = 0; k < 3; k++) {
    const centre = cells[4 * node + k] + (((octant >> k) & 1) - 0.5) * half;
    if (itemBounds[6 * item + k] < centre - half || itemBounds[6 * item + k + 3] > centre + half) return false;
  }
  return true;
}

function childFor(tree: Octree, node: number, item: number): number {
  const octant = octantOf(tree, node, item);
  if (tree.nodes[NODE * node + octant] === NONE) {
    const child = addNode(tree, node);
    const { cells } = tree;
    for (let k = 0; k < 3; k++)
      cells[4 * child + k] = cells[4 * node + k] + (((octant >> k) & 1) - 0.5) * cells[4 * node + 3];
    cells[4 * child + 3] = cells[4 * node + 3] / 2;
    tree.nodes[NODE * node + octant] = child;
  }
  return tree.nodes[NODE * node + octant];
}

function unlink(tree: Octree, item: number): void {
  const { nodes, items } = tree;
  const next = items[ITEM * item + NEXT];
  const previous = items[ITEM * item + PREVIOUS];
  const node = items[ITEM * item + HOME];
  if (next !== NONE) items[ITEM * next + PREVIOUS] = previous;
  if (previous !== NONE) items[ITEM * previous + NEXT] = next;
  else nodes[NODE * node + FIRST_ITEM] = next;
  nodes[NODE * node + OWN_COUNT]--;
  items[ITEM * item + HOME] = NONE;
  markStale(tree, node);
}

function file(tree: Octree, from: number, item: number): void {
  let node = from;
  while (tree.nodes[NODE * node + IS_SPLIT] && fitsChild(tree, node, item)) node = childFor(tree, node, item);
  const { nodes, items } = tree;
  const next = nodes[NODE * node + FIRST_ITEM];
  items[ITEM * item + NEXT] = next;
  items[ITEM * item + PREVIOUS] = NONE;
  items[ITEM * item + HOME] = node;
  if (next !== NONE) items[ITEM * next + PREVIOUS] = item;
  nodes[NODE * node + FIRST_ITEM] = item;
  markStale(tree, node);
  if (++nodes[NODE * node + OWN_COUNT] <= SPLIT_ABOVE || nodes[NODE * node + IS_SPLIT]) return;
  nodes[NODE * node + IS_SPLIT] = 1;
  for (let other = item; other !== NONE; ) {
    const following = items[ITEM * other + NEXT];
    if (fitsChild(tree, node, other)) {
      unlink(tree, other);
      file(tree, node, other);
    }
    other = following;
  }
}

/** Doubles the root towards the item until the item fits. */
function growRoot(tree: Octree, item: number): void {
  if (tree.root === NONE) {
    tree.root = addNode(tree, NONE);
    const { cells, itemBounds, root } = tree;
    cells[4 * root + 3] = 1e-9;
    for (let k = 0; k < 3; k++) {
      cells[4 * root + k] = itemBounds[6 * item + k];
      cells[4 * root + 3] = Math.max(cells[4 * root + 3], itemBounds[6 * item + k + 3] - itemBounds[6 * item + k]);
    }
  }
  while (!fits(tree, tree.root, item)) {
    const old = tree.root;
    const towards = octantOf(tree, old, item);
    const root = addNode(tree, NONE);
    const { cells, nodes } = tree;
    for (let k = 0; k < 3; k++)
      cells[4 * root + k] = cells[4 * old + k] + (2 * ((towards >> k) & 1) - 1) * cells[4 * old + 3];
    cells[4 * root + 3] = 2 * cells[4 * old + 3];
    nodes[NODE * root + (towards ^ 7)] = old;
    nodes[NODE * root + IS_SPLIT] = nodes[NODE * root + IS_STALE] = 1;
    nodes[NODE * old + PARENT] = tree.root = root;
  }
}

/** Removes the item, if it is there, and the nodes that this leaves empty. */
export function removeItem(tree: Octree, item: number): void {
  let node = ITEM * item < tree.items.length ? tree.items[ITEM * item + HOME] : NONE;
  if (node === NONE) return;
  unlink(tree, item);
  const { nodes } = tree;
  while (node !== NONE) {
    for (let i = 0; i <= FIRST_ITEM; i++) if (nodes[NODE * node + i] !== NONE) return;
    const parent = nodes[NODE * node + PARENT];
    if (parent === NONE) tree.root = NONE;
    else for (let i = NODE * parent; i < NODE * parent + 8; i++) if (nodes[i] === node) nodes[i] = NONE;
    nodes[NODE * node + PARENT] = tree.firstFreeNode;
    tree.firstFreeNode = node;
    node = parent;
  }
}

/** Inserts or moves an item. Its bounds must be finite. */
export function placeItem(tree: Octree, item: number, bounds: Float64Array): void {
  if (ITEM * (item + 1) > tree.items.length) {
    tree.items = withRoom(tree.items, ITEM * (item + 1), NONE);
    tree.itemBounds = withRoom(tree.itemBounds, 6 * (item + 1));
    tree.found = withRoom(tree.found, item + 1);
  }
  for (let k = 0; k < 6; k++) tree.itemBounds[6 * item + k] = bounds[k];
  const home = tree.items[ITEM * item + HOME];
  if (home !== NONE && fits(tree, home, item)) markStale(tree, home);
  else {
    removeItem(tree, item);
    growRoot(tree, item);
    file(tree, tree.root, item);
  }
}

const fitted = new Float64Array(6);

/** Brings `nodeBounds` up to date. */
export function refit(tree: Octree, node: number = tree.root): void {
  const { nodes, items, nodeBounds } = tree;
  if (node === NONE || !nodes[NODE * node + IS_STALE]) return;
  nodes[NODE * node + IS_STALE] = 0;
  for (let i = NODE * node; i < NODE * node + 8; i++) refit(tree, nodes[i]);
  emptyBounds(fitted);
  for (let i = NODE * node; i < NODE * node + 8; i++)
    if (nodes[i] !== NONE) growBounds(fitted, nodeBounds, 6 * nodes[i]);
  for (let item = nodes[NODE * node + FIRST_ITEM]; item !== NONE; item = items[ITEM * item + NEXT]) {
    growBounds(fitted, tree.itemBounds, 6 * item);
  }
  for (let k = 0; k < 6; k++) nodeBounds[6 * node + k] = fitted[k];
}
