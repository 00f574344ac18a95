// Bundles the viewer into the server's crate, so that building Purview needs no Node.
// With --check, it fails if the bundle that is there differs.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const here = import.meta.dirname;
const { outputFiles } = await build({
  absWorkingDir: here,
  entryPoints: { index: "src/index.html", viewer: "src/main.ts" },
  outdir: join(here, "../../../crates/server/assets"),
  loader: { ".html": "copy" },
  banner: { js: "// Generated from tools/web by `npm run build`." },
  external: ["ws"],
  format: "esm",
  target: "es2022",
  bundle: true,
  minify: true,
  lineLimit: 120,
  write: false,
});

for (const { path, contents } of outputFiles) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, contents);
  } else if (!readFileSync(path).equals(contents)) {
    console.error(`${path} is out of date: run \`npm run build\` in tools/web`);
    process.exitCode = 1;
  }
}
