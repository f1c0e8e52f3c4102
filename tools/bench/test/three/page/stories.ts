import { CUT_OUTS } from './cut-outs.ts';
import { LIGHTS } from './lights.ts';
import { MATERIALS } from './materials.ts';
import { OBJECTS } from './objects.ts';
import { VIEWS } from './views.ts';

/** Shaders grow for cut-outs and for many lights, and never shrink, so this order compiles least. */
export const STORIES = { ...OBJECTS, ...MATERIALS, ...VIEWS, ...CUT_OUTS, ...LIGHTS };
