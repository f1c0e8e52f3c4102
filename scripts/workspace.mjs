// Installs the workspace with the pinned pnpm when it is missing or stale. Needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Runs a command with the workspace's tools on the PATH and returns its exit status. */
export function run(command, args, options = {}) {
  const env = {
    ...process.env,
    PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
    ...options.env,
  };
  const shell = process.platform === 'win32' && command !== process.execPath;
  const result = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options, env });
  if (result.error) console.error(`Could not run ${command}: ${result.error.message}`);
  return result.status ?? 1;
}

/** Like `run`, with the pinned pnpm on the PATH too: turbo looks for it there. */
export function runWithPnpm(command, args, options) {
  return run(
    'npm',
    ['exec', '--yes', '--prefer-offline', `--package=${packageManager}`, '--', command, ...args],
    options,
  );
}

export function install() {
  const stamp = join(root, 'node_modules', '.installed');
  const lock = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // Progress goes to standard error, because commands promise to print nothing but their JSON.
  const status = runWithPnpm('pnpm', ['install', '--frozen-lockfile'], {
    stdio: ['ignore', 2, 2],
    env: { SPLITPLANE_INSTALLING: '1', CI: 'true' },
  });
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, lock);
}
