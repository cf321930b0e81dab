import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["packages/*/test/**/*.test.{js,ts}"], testTimeout: 60_000 } },
      // These start real commands, hosts and browsers.
      {
        test: {
          name: "whole",
          include: ["test/**/*.test.{js,ts}"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          // A host's dev server loses an edit that comes while the browser reloads. The report marks each second try.
          retry: process.env.CI ? 1 : 0,
        },
      },
    ],
  },
});
