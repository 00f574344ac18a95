// Reads the byte vectors in docs/protocol.md, which the Rust tests also read.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./harness.js";

const rows = readFileSync(join(ROOT, "docs/protocol.md"), "utf8").split("## Golden vectors")[1];
export const vectors = Object.fromEntries(
  [...rows.matchAll(/^\| ([\w ]+) \| `([\da-f ]+)`/gm)].map(([, name, hex]) => [
    name,
    Uint8Array.from(hex.split(" "), (byte) => Number.parseInt(byte, 16)),
  ]),
);
