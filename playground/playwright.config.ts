import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const PORT = 4174;

/** The browser in `CHROMIUM`, or else one on the path. Without either, Playwright looks for its own. */
function chromium(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
}

export default defineConfig({
  testDir: "tests",
  workers: 1,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  projects: [
    { name: "tests", testMatch: "*.test.ts" },
    { name: "measure", testMatch: "measure.ts" },
    { name: "screenshot", testMatch: "screenshot.ts" },
  ],
  use: {
    // Served from a folder, as it would be on most hosts.
    baseURL: `http://localhost:${PORT}/some/folder/`,
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: chromium() },
  },
  webServer: {
    command: `vite preview --base /some/folder/ --port ${PORT} --strictPort`,
    port: PORT,
    gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
  },
});
