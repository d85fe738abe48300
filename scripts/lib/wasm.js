import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { announce, root, run, runDependency } from "./programs.js";
import { ensureWasmCompiler } from "./rust.js";
import { ensureWasmTools } from "./setup.js";

export const generatedFolder = join(root, "web/engine/generated");

const SIMD_FLAGS = ["-Ctarget-feature=+simd128"];
const THREAD_FLAGS = [
  "-Ctarget-feature=+simd128,+atomics,+bulk-memory",
  "-Clink-arg=--shared-memory",
  "-Clink-arg=--import-memory",
  `-Clink-arg=--max-memory=${2 ** 32}`,
  ...["__wasm_init_tls", "__tls_size", "__tls_align", "__tls_base"].map(
    (name) => `-Clink-arg=--export=${name}`,
  ),
];

/** Each module's cargo feature and compiler flags. */
const MODULES = {
  core: { feature: "core", flags: SIMD_FLAGS },
  formats: { feature: "formats", flags: SIMD_FLAGS },
  threads: { feature: "threads", flags: THREAD_FLAGS },
  scalar: { feature: "core", flags: [] },
};

/** @typedef {keyof typeof MODULES} ModuleName */

/** @type {ModuleName[]} */
export const SHIPPED_MODULES = ["core", "formats", "threads"];

const CRATES = ["ltsnet", "ltsnet-io", "ltsnet-analysis", "ltsnet-wasm"];

/** A digest of everything that the modules are made from. */
function hashInputs() {
  const sources = CRATES.flatMap((crate) => {
    const folder = `crates/${crate}/src`;
    const files = existsSync(join(root, folder)) ? readdirSync(join(root, folder), { recursive: true }) : [];
    return [`crates/${crate}/Cargo.toml`, ...files.map((file) => `${folder}/${file}`)];
  });
  const hash = createHash("sha256");
  for (const file of ["Cargo.toml", "Cargo.lock", "scripts/lib/wasm.js", ...sources].sort()) {
    const path = join(root, file);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(file).update(readFileSync(path));
  }
  return hash.digest("hex");
}

/**
 * @param {ModuleName} name
 * @param {import("./rust.js").WasmCompiler} compiler
 */
function compile(name, compiler) {
  const { feature, flags } = MODULES[name];
  const buildsLibrary = name === "threads" || !compiler.hasWasmLibrary;
  const packArgs = ["--target", "web", "--mode", "force", "--profile", "wasm", "--no-opt", "--no-pack"];
  const outArgs = ["--out-dir", join(generatedFolder, name), "--out-name", "bindings"];
  const cargoArgs = ["--locked", "--no-default-features", "--features", feature];
  if (buildsLibrary) cargoArgs.push("-Zbuild-std=std,panic_abort");
  run("wasm-pack", ["--quiet", "build", "crates/ltsnet-wasm", ...packArgs, ...outArgs, "--", ...cargoArgs], {
    env: {
      ...compiler.env,
      ...(buildsLibrary && { RUSTC_BOOTSTRAP: "1" }),
      RUSTFLAGS: flags.join(" "),
      CARGO_TARGET_DIR: join(root, "target/wasm", compiler.name),
    },
  });
}

/** @param {ModuleName} name */
function optimize(name) {
  const file = join(generatedFolder, name, "bindings_bg.wasm");
  // An engine optimises a whole function once a loop in it is hot, so large ones slow the first layout down.
  const keepSmall = "--one-caller-inline-max-function-size=30";
  // Functions of like names have like code, which gzip finds only if it is near.
  const passes = ["-O2", keepSmall, "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
  runDependency("wasm-opt", [file, "-o", file, ...passes]);
}

/**
 * Builds the modules whose inputs have changed.
 * @param {ModuleName[]} [names]
 * @param {{ quick?: boolean }} [options] `quick` leaves out wasm-opt.
 */
export function buildWasm(names = SHIPPED_MODULES, { quick = false } = {}) {
  const stamp = hashInputs() + (quick ? " quick" : "");
  /** @param {ModuleName} name */
  const stampFile = (name) => join(generatedFolder, name, "inputs.sha256");
  const stale = names.filter(
    (name) => !existsSync(stampFile(name)) || readFileSync(stampFile(name), "utf8") !== stamp,
  );
  if (stale.length === 0) return announce("The wasm modules are up to date");

  const compiler = ensureWasmCompiler();
  ensureWasmTools(compiler.env);
  for (const name of stale) {
    announce(`Compiling the wasm module "${name}" (a few minutes the first time)`);
    rmSync(stampFile(name), { force: true });
    compile(name, compiler);
    if (!quick) optimize(name);
    writeFileSync(stampFile(name), stamp);
  }
}
