import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the built site sit in any folder of any host.
  base: './',
  // Bundled ahead of time, these two would lose the way to their decoders.
  optimizeDeps: { exclude: ['three/addons/loaders/DRACOLoader.js', 'three/addons/loaders/KTX2Loader.js'] },
  build: { chunkSizeWarningLimit: 1200 },
});
