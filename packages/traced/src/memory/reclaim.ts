// A camera that travels leaves pages behind, and they would fill the budget until every grid had to be started again.
// So once memory is half full, what has long been out of sight is given back: pages first, and then the corners of
// casters that no page lists any more. The fuller it is, the less long that is.
import { type Casters, dropCorners, type PagesUnder } from '../casters/casters.ts';
import { TIERS } from '../layout.ts';
import type { LightGrid } from '../light/light-grid.ts';
import { dropPage } from '../light/pages.ts';
import { FULL, HALF_FULL, type Texels } from './texels.ts';

/** For how many traces a page may go unseen, with memory half full and full. Several cameras may take turns. */
const MOST_PATIENCE = 1000;
const LEAST_PATIENCE = 30;
/** Each trace looks at one in so many pages and casters, and at no more casters than this. */
const TRACES_PER_SWEEP = 16;
const MOST_CASTERS = 256;

export function reclaim(
  texels: Texels,
  kept: readonly { readonly grid: LightGrid }[],
  { list }: Casters,
  pagesUnder: PagesUnder,
  trace: number,
): void {
  const room = (FULL - texels.used / texels.capacity) / (FULL - HALF_FULL);
  if (room > 1) return;
  const oldest = trace - Math.max(LEAST_PATIENCE, room * MOST_PATIENCE);
  for (let i = 0; i < kept.length; i++) {
    const { pages } = kept[i].grid;
    for (let slot = trace % TRACES_PER_SWEEP; slot < TIERS * pages.count; slot += TRACES_PER_SWEEP) {
      if (pages.seenAt[slot] < oldest) dropPage(pages, texels, slot);
    }
  }
  const traces = Math.max(TRACES_PER_SWEEP, Math.ceil(list.length / MOST_CASTERS));
  for (let id = trace % traces; id < list.length; id += traces) {
    const caster = list[id];
    if (caster?.texelCount && !pagesUnder.holdAnything(caster)) dropCorners(texels, caster);
  }
}
