// A bundler plugin that shortens property names which only our own code sees. A game's minifier cannot know which
// those are, and they weigh on the 50 kB that a game may download.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';

/** None may be a name that the language, WebGL, regl, bitECS or the kernels use, or one that is looked up as a string. */
const NAMES = `
  addBody addPiece address allocate allowance bareCap batch batches beginView blendType bodies body bodyBox
  bodyShadowsNearBox borderCount bounds boxes capacity carried castMesh casterCount casts centre changedAt checkBuffers
  clipBox clipSpace clusterEdges codes cones corners countBits counted darkCap deformed depthWrite doubledCount
  drawnMesh drawnSides edgeCount edges emptied endFace endPatch eye f32 facing firstBorder firstFace firstFreeNode
  firstPatch firstTriangle firstVertex floatTexture footprints forAnyCamera found foundCount fromClip frustum gateBit
  halves hasDepth heap heights influences isScreen itemBounds items jointCount kernels kinds leans lightVersion loaded
  matrices members mirrored multisampled nearBox nearCorrection nearRegion nodeBounds nodeCount octree offsetScale
  origin outline patch patchStamp piece pieceBox pieceOfTriangle pieces planeCount prepared reach receiverCount
  receives rectangles releaseAll removeBody rewriteMesh rewrites routes scissored scratch seenThrough shadowsNearBox
  shadowsView shadowsViewInWorld shape shell shellCount shellKinds shellOfTriangle shells showsFrontsOnly silhouette
  sourceTriangle sourceVertex spare spareFacing spheres splitBit splitNearCorrection splitSeeThrough splitShader stage
  stamp startBody startWork starts stores streamBuffer toClip toFarEnd toShape toView toWorld triangleCount twins u32
  u8 usable usersOf writeMask zFail zFailFlattened zPass zPassFromEye zPassFromEyeInWindows zPassInWindows`
  .trim()
  .split(/\s+/);

/** `dist` must hold the published types already. */
export function shortNames(dist) {
  const mangleProps = new RegExp(`^(${NAMES.join('|')})$`);
  const types = readdirSync(dist)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => readFileSync(join(dist, name), 'utf8').replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, ''));
  const published = String(types)
    .split(/\W+/)
    .find((word) => mangleProps.test(word));
  if (published) throw new Error(`"${published}" is in the published types. Take it off the list in short-names.mjs.`);
  let mangleCache = {};
  return {
    name: 'short-names',
    renderChunk(code) {
      const result = transformSync(code, { mangleProps, mangleCache });
      mangleCache = result.mangleCache;
      return result.code;
    },
  };
}
