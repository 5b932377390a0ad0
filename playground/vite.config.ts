import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses, so that the page works from any folder of any host.
  base: "./",
  worker: { format: "es" },
  // Graphviz is one module of over a megabyte, which only a worker loads.
  build: { chunkSizeWarningLimit: 2000 },
});
