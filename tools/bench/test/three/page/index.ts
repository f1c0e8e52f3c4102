import { REVISION } from 'three';
import { HANDLE } from './handle.ts';
import { ktx2Story } from './ktx2.ts';
import * as mishaps from './mishaps.ts';
import { comparePrepass, drawsBesideOtherScene } from './prepass.ts';
import { createRig, follow } from './rig.ts';
import { STORIES } from './stories.ts';

export { removeAfterException } from './mishaps.ts';
export { sunkPyramid } from './multisampling.ts';

let shared = null;

function rig() {
  shared ??= createRig();
  return shared.reset();
}

export const revision = () => REVISION;
export const tell = (name) => follow(rig(), STORIES[name]);
export const tellKtx2 = () => follow(rig(), ktx2Story);
export const prepass = () => comparePrepass(rig());
export const prepassBesideOtherScene = () => drawsBesideOtherScene(rig());
export const collapseCanvas = (width, height) => mishaps.collapseCanvas(rig(), width, height);
export const lampUnderRoof = () => mishaps.lampUnderRoof(rig());
export const use = (name) => HANDLE[name](rig());

export async function tellWith(parameters, name) {
  const own = createRig(parameters);
  const result = await follow(own, STORIES[name]);
  return { ...result, capabilities: Object.keys(parameters).map((key) => own.renderer.capabilities[key]) };
}
