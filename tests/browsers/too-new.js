// Finds what built files use and one of the oldest browsers lacks. The syntax of JavaScript is es-check's part.
import postcss from "postcss";
import { parseSync, Visitor } from "vite";
import { lacking, mdn, own } from "./support.js";

const INTERFACES = { ...mdn.api, ...mdn.javascript.builtins, WebAssembly: mdn.webassembly.api };
const GLOBALS = { ...mdn.api.Window, ...INTERFACES };
const INSTANCES = {
  document: "Document",
  navigator: "Navigator",
  performance: "Performance",
  crypto: "Crypto",
};

/** Built code has no types, so a member of an unknown object counts as too new only if it is so on every interface. */
const NEW_MEMBERS = (() => {
  const members = Object.values(INTERFACES).flatMap((members) => Object.entries(members));
  const old = new Set(members.filter(([, feature]) => lacking(feature).length === 0).map(([name]) => name));
  // An interface that is new itself is found where it is named.
  const onOld = Object.values(INTERFACES).filter((feature) => lacking(feature).length === 0);
  return new Set(onOld.flatMap(Object.keys).filter((name) => !old.has(name)));
})();

/** Globals, such as `requestIdleCallback`; their members, as `URL.canParse`; and methods, as `.checkVisibility`. */
export function tooNewInScript(text) {
  const [used, defined] = [new Set(), new Set()];
  const noteGlobal = ({ name }) => name && lacking(own(GLOBALS, name)).length > 0 && used.add(name);
  const noteDefinition = ({ key, id }) => defined.add(key ? `.${key.name}` : id?.name);
  const noteCall = ({ callee }) => {
    noteGlobal(callee);
    if (!callee.computed && NEW_MEMBERS.has(callee.property?.name) && !isKnown(callee.object)) {
      used.add(`.${callee.property.name}`);
    }
  };
  const isKnown = ({ name }) => own(INTERFACES, name) || own(INSTANCES, name);
  new Visitor({
    CallExpression: noteCall,
    NewExpression: noteCall,
    MemberExpression({ object, property, computed }) {
      noteGlobal(object);
      if (computed) return;
      if (["globalThis", "window", "self"].includes(object.name)) noteGlobal(property);
      const members = own(INTERFACES, own(INSTANCES, object.name) ?? object.name);
      const member = own(members, `${property.name}_static`) ?? own(members, property.name);
      if (lacking(member).length > 0 && lacking(members).length === 0)
        used.add(`${object.name}.${property.name}`);
    },
    Property: noteDefinition,
    MethodDefinition: noteDefinition,
    VariableDeclarator: noteDefinition,
    FunctionDeclaration: noteDefinition,
    ClassDeclaration: noteDefinition,
  }).visit(parseSync("built.js", text).program);
  return [...used].filter((name) => !defined.has(name));
}

/** Functions, such as `light-dark()`, which the data has at any depth of its types. */
function typesByName(group = mdn.css.types, found = new Map()) {
  for (const [name, feature] of Object.entries(group)) {
    if (name === "__compat") continue;
    if (feature.__compat?.description?.includes(`${name}()`) && !found.has(name)) found.set(name, feature);
    typesByName(feature, found);
  }
  return found;
}
const FUNCTIONS = typesByName();

/** At-rules, selectors, properties, their keywords and functions. */
export function tooNewInStyles(text) {
  const used = new Set();
  const note = (name, feature, prefixes) => lacking(feature, prefixes).length > 0 && used.add(name);
  const sheet = postcss.parse(text);
  sheet.walkAtRules(({ name }) => void note(`@${name}`, own(mdn.css["at-rules"], name)));
  sheet.walkRules(({ selector, parent }) => {
    if (parent.type === "rule") note("nesting", mdn.css.selectors.nesting);
    for (const [whole, name] of selector.matchAll(/::?([a-z][\w-]*)/g))
      note(whole, own(mdn.css.selectors, name));
  });
  sheet.walkDecls(({ prop, value, parent }) => {
    const prefixes = ["-webkit-", "-moz-"].filter((prefix) =>
      parent.some((other) => other.prop === prefix + prop),
    );
    const property = own(mdn.css.properties, prop);
    note(prop, property, prefixes);
    for (const [, word, call] of value.matchAll(/(?<![\w-])([a-z][\w-]*)(\()?/g)) {
      if (call) note(`${word}()`, FUNCTIONS.get(word));
      else if (lacking(property).length === 0) note(`${prop}: ${word}`, own(property, word));
    }
  });
  return [...used];
}

/** LLVM's names for the features of wasm, and MDN's. */
const WASM_FEATURES = {
  atomics: "threads-and-atomics",
  "bulk-memory": "bulk-memory-operations",
  "bulk-memory-opt": "bulk-memory-operations",
  "call-indirect-overlong": "reference-types",
  multivalue: "multi-value",
  // The data has no entry for it, as it came with the globals themselves.
  "mutable-globals": "api.Global",
  "nontrapping-fptoint": "non-trapping-float-to-int-conversions",
  "reference-types": "reference-types",
  "sign-ext": "sign-extension-operations",
  simd128: "fixed-width-SIMD",
};

/** The features that the compiler declares in a module, which wasm-opt keeps to. */
export function featuresOfWasm(bytes) {
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(bytes), "target_features");
  return Array.from(
    Buffer.from(section)
      .toString()
      .matchAll(/\+.([\w-]+)/gs),
    ([, name]) => name,
  );
}

/** One that is not in the table above counts as too new. */
export function tooNewInWasm(features) {
  return features.filter((name) => {
    const feature = WASM_FEATURES[name]?.split(".").reduce(own, mdn.webassembly);
    return !feature || lacking(feature).length > 0;
  });
}
