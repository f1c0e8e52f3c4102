import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Executable {
  path: string;
  env: Record<string, string>;
}

export const INSTALL_CHROMIUM =
  'Install Chromium or Chrome (on Debian: apt-get install chromium), or set SPLITPLANE_BROWSER to its executable.';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser that SPLITPLANE_BROWSER names, else an installed one, else the one shipped in an npm package. */
export function findChromium(): Executable {
  const chosen = process.env.SPLITPLANE_BROWSER;
  if (chosen) {
    const path = existsSync(chosen) ? chosen : findOnPath([chosen]);
    if (!path) throw new Error(`SPLITPLANE_BROWSER names ${chosen}, which does not exist. ${INSTALL_CHROMIUM}`);
    return { path, env: {} };
  }
  const path = findOnPath(NAMES) ?? USUAL_PLACES.find(existsSync);
  if (path) return { path, env: {} };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  throw new Error(`No browser was found. ${INSTALL_CHROMIUM}`);
}

/** Unpacks beside the final folder and renames, so that test runs that start together never see half a browser. */
function unpackChromium(): Executable {
  const folder = join(tmpdir(), `splitplane-chromium-147-${userInfo().uid}`);
  if (!existsSync(folder)) {
    const staging = mkdtempSync(`${folder}-`);
    try {
      // The package unpacks into TMPDIR, and adds the system libraries it needs only on what it takes for Lambda.
      const script = "await (await import('@sparticuz/chromium')).default.executablePath()";
      execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
        cwd: fileURLToPath(new URL('.', import.meta.url)),
        env: { TMPDIR: staging, AWS_EXECUTION_ENV: 'nodejs20.x' },
      });
      const fonts =
        '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';
      writeFileSync(join(staging, 'fonts', 'fonts.conf'), fonts);
      renameSync(staging, folder);
    } catch (error) {
      rmSync(staging, { recursive: true, force: true });
      if (!existsSync(folder)) throw new Error(`Could not unpack a browser. ${INSTALL_CHROMIUM}`, { cause: error });
    }
  }
  return {
    path: join(folder, 'chromium'),
    env: { LD_LIBRARY_PATH: join(folder, 'al2023', 'lib'), FONTCONFIG_PATH: join(folder, 'fonts') },
  };
}
