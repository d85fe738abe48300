// Finds import cycles among the modules of a Rust crate, from its text. cargo-modules would take minutes to compile.
//
// A cycle is among siblings, each taken with all that is inside it. A parent and its child may name each other.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {string[]} Path A module or an item, from the crate's root. */
/** @typedef {{ path: string[], name: string }} Import `name` is what it is called here, or "*". */
/** @typedef {{ imports: Import[], mentions: string[][], items: Set<string> }} Module */

const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[\s\S]*?\*\/|\bb?r(#*)"[\s\S]*?"\1|"(?:\\[\s\S]|[^"\\])*"|'(?:\\.[^']*|[^'\\])'/gu;

/**
 * Where the item that begins at `start` ends.
 * @param {string} code
 * @param {number} start
 */
function endOfItem(code, start) {
  let depth = 0;
  for (const { 0: mark, index } of code.slice(start).matchAll(/[{}[\];]/g)) {
    if (mark !== ";") depth += "{[".includes(mark) ? 1 : -1;
    if (depth <= 0 && mark !== "]") return start + index + 1;
  }
  return code.length;
}

/**
 * Without the items under `#[cfg(test)]`: a test may use any module.
 * @param {string} code
 * @returns {string}
 */
function withoutTests(code) {
  const start = code.indexOf("#[cfg(test)]");
  return start < 0 ? code : code.slice(0, start) + withoutTests(code.slice(endOfItem(code, start)));
}

/**
 * The name and the code of a module, and of each module that is written inside it.
 * @param {string} name
 * @param {string} code
 * @returns {[string, string][]}
 */
function withInlineModules(name, code) {
  const inline = /\bmod (\w+) \{/.exec(code);
  if (!inline) return [[name, code]];
  const end = endOfItem(code, inline.index);
  const body = code.slice(inline.index + inline[0].length, end - 1);
  return [
    ...withInlineModules(name ? `${name}::${inline[1]}` : inline[1], body),
    ...withInlineModules(name, code.slice(0, inline.index) + code.slice(end)),
  ];
}

/**
 * The leaves of a `use` tree, such as `a::{b as c, d::*}`.
 * @param {string} tree
 * @returns {Import[]}
 */
function leavesOf(tree) {
  const leaves = [];
  /** @type {string[][]} */
  const prefixes = [[]];
  for (const [, text, mark] of tree.matchAll(/([^{},]*)([{},]|$)/g)) {
    const [written, alias] = text.trim().split(/\s+as\s+/);
    const segments = written.split("::").filter(Boolean);
    const path = [...prefixes[0], ...segments].filter((segment, at) => at === 0 || segment !== "self");
    if (mark === "{") prefixes.unshift(path);
    else if (written) leaves.push({ path, name: alias ?? path[path.length - 1] });
    if (mark === "}") prefixes.shift();
  }
  return leaves;
}

/**
 * @param {string} source Without comments and literals.
 * @returns {Module}
 */
function parseModule(source) {
  /** @type {Import[]} */
  const imports = [];
  const code = source.replace(/\bpub\s*\(in [^)]*\)/g, "pub").replace(/\buse\s+([^;]+);/g, (_, tree) => {
    imports.push(...leavesOf(tree));
    return "";
  });
  const mentions = [...code.matchAll(/\w+(?:::\w+)+/g)].map(([path]) => path.split("::"));
  const items = code.matchAll(/\b(?:struct|enum|fn|trait|type|const|static)\s+(?!fn\b)(\w+)/g);
  return { imports, mentions, items: new Set([...items].map(([, name]) => name)) };
}

/**
 * The module that defines what a path names, through any re-exports. Another crate's paths have none.
 * @param {Map<string, Module>} modules
 * @param {Path} from
 * @param {string[]} path
 * @param {Set<Import>} followed
 * @returns {Path | undefined}
 */
function resolve(modules, from, path, followed = new Set()) {
  let at = from;
  for (const [index, segment] of path.entries()) {
    if (segment === "crate") at = [];
    else if (segment === "super") at = at.slice(0, -1);
    else if (modules.has([...at, segment].join("::"))) at = [...at, segment];
    else if (segment !== "self") {
      const imports = modules.get(at.join("::"))?.imports.filter((one) => !followed.has(one)) ?? [];
      const isDefinedIn = (/** @type {Path | undefined} */ module) =>
        module && modules.get(module.join("::"))?.items.has(segment);
      const follow = (/** @type {Import} */ one, /** @type {string[]} */ whole) =>
        resolve(modules, at, whole, new Set([...followed, one]));
      const named = imports.find(({ name }) => name === segment);
      if (named) return follow(named, [...named.path, ...path.slice(index + 1)]);
      const globs = segment === "*" || isDefinedIn(at) ? [] : imports.filter(({ name }) => name === "*");
      const owner = globs.map((glob) => follow(glob, [...glob.path.slice(0, -1), segment])).find(isDefinedIn);
      return owner ?? (index > 0 ? at : undefined);
    }
  }
  return at;
}

/**
 * For each module, the siblings that it or anything inside it uses, each with the places where it does.
 * @param {Map<string, Module>} modules
 */
function usesAmongSiblings(modules) {
  /** @type {Map<string, Map<string, Set<string>>>} */
  const uses = new Map();
  for (const [name, { imports, mentions }] of modules) {
    const from = name.split("::").filter(Boolean);
    for (const path of [...imports.map((one) => one.path), ...mentions]) {
      const to = resolve(modules, from, path) ?? [];
      const fork = from.findIndex((segment, at) => segment !== to[at]);
      if (fork < 0 || fork >= to.length) continue;
      const [user, used] = [from, to].map((module) => module.slice(0, fork + 1).join("::"));
      const siblings = uses.get(user) ?? new Map();
      siblings.set(used, (siblings.get(used) ?? new Set()).add(`${name} uses ${path.join("::")}`));
      uses.set(user, siblings);
    }
  }
  return uses;
}

/** @param {Record<string, string>} sources By their paths under src/. */
function modulesOf(sources) {
  const modules = Object.entries(sources)
    .filter(([file]) => !/(^|[\\/])tests(\.rs$|[\\/])/.test(file))
    .flatMap(([file, source]) => {
      const name = file.replace(/^(lib|main)\.rs$|([\\/]mod)?\.rs$/, "").replace(/[\\/]/g, "::");
      return withInlineModules(name, withoutTests(source.replace(COMMENT_OR_LITERAL, " ")));
    });
  return new Map(modules.map(([name, code]) => [name, parseModule(code)]));
}

/**
 * The groups of modules that use each other, directly or by way of others, and the uses that tie each group.
 * @param {Record<string, string>} sources By their paths under src/.
 */
export function cyclesAmong(sources) {
  const uses = usesAmongSiblings(modulesOf(sources));
  const reachedFrom = (/** @type {string} */ start) => {
    const reached = new Set(uses.get(start)?.keys());
    for (const module of reached) for (const next of uses.get(module)?.keys() ?? []) reached.add(next);
    return reached;
  };
  return [...uses.keys()].sort().flatMap((first) => {
    const modules = [...reachedFrom(first)].filter((other) => reachedFrom(other).has(first)).sort();
    if (modules[0] !== first) return [];
    const ties = modules.flatMap((from) =>
      modules.map((to) => ({ from, to, places: [...(uses.get(from)?.get(to) ?? [])] })),
    );
    return { modules, ties: ties.filter(({ places }) => places.length > 0) };
  });
}

/** @param {string} crate Its folder. */
export function cyclesInCrate(crate) {
  const folder = join(crate, "src");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".rs"),
  );
  return cyclesAmong(
    Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file), "utf8")])),
  );
}
