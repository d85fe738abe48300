// npm runs this after it installs the dependencies and before it packs, and so on an install from a git URL.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildJavaScript } from "./lib/build.js";
import { withBuildLock } from "./lib/lock.js";
import { root } from "./lib/programs.js";
import { checkRequirements } from "./lib/requirements.js";
import { ensureNodeModules } from "./lib/setup.js";
import { buildWasm } from "./lib/wasm.js";

checkRequirements();
await withBuildLock(async () => {
  // `npm pack` in a fresh clone installs nothing first.
  if (!existsSync(join(root, "node_modules/esbuild"))) await ensureNodeModules();
  await buildWasm();
  await buildJavaScript();
});
