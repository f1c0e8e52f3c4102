import { spawn } from 'node:child_process';
import { findOnPath } from './find-browser.ts';

export const INSTALL_MESA = 'Install Xvfb and Mesa (on Debian: apt-get install xvfb libgl1-mesa-dri libegl1).';

export interface VirtualDisplay {
  /** Makes a process draw on this display, with llvmpipe. */
  env: Record<string, string>;
  close(): void;
}

export async function startVirtualDisplay(): Promise<VirtualDisplay> {
  const path = findOnPath(['Xvfb']);
  if (!path) throw new Error(`The llvmpipe driver needs Xvfb, which is not on the PATH. ${INSTALL_MESA}`);
  // With -displayfd the server picks a free number, and prints it once it is ready.
  const server = spawn(path, ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const close = () => {
    process.off('exit', close);
    server.kill();
  };
  process.on('exit', close);
  const number = await new Promise<string>((resolve, reject) => {
    server.stdout.once('data', (data) => resolve(String(data).trim()));
    server.once('error', reject);
    server.once('exit', (status) => reject(new Error(`Xvfb stopped with status ${status}. ${INSTALL_MESA}`)));
  });
  return { env: { DISPLAY: `:${number}`, LIBGL_ALWAYS_SOFTWARE: '1', GALLIUM_DRIVER: 'llvmpipe' }, close };
}
