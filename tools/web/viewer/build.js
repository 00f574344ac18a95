// Bundles the viewer into the server's crate, so that building Purview needs no Node.
// With --check, it fails if the bundle that is there differs.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const here = import.meta.dirname;
const GENERATED = "// Generated from tools/web by `npm run build`.";

/** A library's licence as a comment. Its terms ask that it go with every copy of the code. */
function licenceOf(library) {
  const text = readFileSync(join(here, "../node_modules", library, "LICENSE"), "utf8");
  return `/*! ${library}\n\n${text.replaceAll("\r", "").trim()}\n*/`;
}

const options = {
  absWorkingDir: here,
  outdir: join(here, "../../../crates/server/assets"),
  loader: { ".html": "copy" },
  external: ["ws", "./level.js"],
  format: "esm",
  target: "es2022",
  bundle: true,
  minify: true,
  lineLimit: 120,
  write: false,
};
const bundles = await Promise.all([
  build({
    ...options,
    entryPoints: { index: "src/index.html", viewer: "src/main.ts" },
    banner: { js: GENERATED },
  }),
  build({
    ...options,
    entryPoints: { level: "src/level.ts" },
    banner: { js: [GENERATED, licenceOf("three"), licenceOf("three-mesh-bvh")].join("\n") },
  }),
]);

for (const { path, contents } of bundles.flatMap((bundle) => bundle.outputFiles)) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, contents);
  } else if (!readFileSync(path).equals(contents)) {
    console.error(`${path} is out of date: run \`npm run build\` in tools/web`);
    process.exitCode = 1;
  }
}
