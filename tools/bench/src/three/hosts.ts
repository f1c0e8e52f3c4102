// What `capture` and `bench` need to know of the hosts, outside the browser.

/** For each host but regl, the folder with its capture-page.ts and bench-page.ts. */
const FOLDERS = { three: './', 'three-webgpu': './webgpu/' };

export type ThreeHost = keyof typeof FOLDERS;
export type Host = 'regl' | ThreeHost;
export const HOSTS = ['regl', ...Object.keys(FOLDERS)] as readonly Host[];

export const DEPTHS = ['standard', 'logarithmic', 'reversed'] as const;
export type Depth = (typeof DEPTHS)[number];

export function pageOf(host: Host, page: 'capture-page.ts' | 'bench-page.ts'): URL {
  if (host === 'three-webgpu' && page === 'bench-page.ts')
    throw new Error('bench has no --host three-webgpu. Use --host three.');
  return new URL(`${host === 'regl' ? '../page/' : FOLDERS[host]}${page}`, import.meta.url);
}
