// Compares two versions of a module's declarations. Assignability alone would not do: it lets an optional member
// vanish, and it rejects a new word in a union that is returned.
import { API, ModuleKind, ModuleResolutionKind, SymbolFlags, TypeFlags } from "typescript/sync";

const LIBRARY_FILE = /\/lib\.[\w.]+\.d\.ts$/;

const isLibrary = (symbol) => symbol.declarations.some(({ path }) => LIBRARY_FILE.test(path));
const isOptional = (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;
const isAbsence = (type) => (type.flags & (TypeFlags.Undefined | TypeFlags.Null)) !== 0;
const alternativesOf = (type) => (type.isUnionType() ? type.getTypes() : [type]);
const hasMembers = (type) => type.isObjectType() || type.isIntersectionType();

/** The losses of the candidate that comes nearest. */
const fewest = (candidates) => candidates.sort((a, b) => a.length - b.length)[0];

/**
 * Each method lists what the old thing had and the new one lacks. `role` is "given" for a value that the user makes,
 * "taken" for one that the user reads, and "either" for an exported type, which may be both.
 */
class Comparison {
  #checker;
  #open = new Set();

  constructor(checker) {
    this.#checker = checker;
  }

  modules(old, now) {
    const checker = this.#checker;
    const target = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    const present = new Map(checker.getExportsOfModule(now).map((symbol) => [symbol.name, target(symbol)]));
    return checker.getExportsOfModule(old).flatMap((exported) => {
      const { name } = exported;
      const [was, is] = [target(exported), present.get(name)];
      const meanings = [
        [SymbolFlags.Value, (symbol) => checker.getTypeOfSymbol(symbol), "taken"],
        [SymbolFlags.Type, (symbol) => checker.getDeclaredTypeOfSymbol(symbol), "either"],
      ].filter(([flags]) => was.flags & flags);
      return meanings.flatMap(([flags, typeOf, role]) =>
        is?.flags & flags ? this.#types(typeOf(was), typeOf(is), name, role) : `${name} is not exported`,
      );
    });
  }

  #types(old, now, path, role) {
    const pair = `${old.id} ${now.id} ${role}`;
    if (old.id === now.id || this.#open.has(pair)) return [];
    this.#open.add(pair);
    const [were, are] = [alternativesOf(old), alternativesOf(now)];
    const losses = were.flatMap((was) => fewest(are.map((is) => this.#alternative(was, is, path, role))));
    const isVoid = old.flags & (TypeFlags.Void | TypeFlags.Unknown);
    if (role === "taken" && !isVoid && are.some(isAbsence) && !were.some(isAbsence)) {
      losses.push(`${path} may now be missing`);
    }
    this.#open.delete(pair);
    return losses;
  }

  #alternative(old, now, path, role) {
    const checker = this.#checker;
    if (old.id === now.id || (old.isTypeParameter() && now.isTypeParameter())) return [];
    // Its meaning depends on a type parameter. The type that it looks into is exported, and compared there.
    if (old.isIndexedAccessType() && now.isIndexedAccessType()) return [];
    if (old.isTypeReference() && now.isTypeReference() && old.getTarget().id === now.getTarget().id) {
      const parts = checker.getTypeArguments(now);
      return checker
        .getTypeArguments(old)
        .flatMap((part, at) => this.#types(part, parts[at], `${path}<>`, role));
    }
    const isOurs = (type) => hasMembers(type) && !(type.getSymbol() && isLibrary(type.getSymbol()));
    // A `Graph` is given to the package, but only the package can make one, so it may grow.
    const itsRole = role === "given" && old.getSymbol()?.name === "Graph" ? "either" : role;
    if (isOurs(old) && hasMembers(now)) return this.#objects(old, now, path, itsRole);
    if (checker.isTypeAssignableTo(old, now) || (role !== "given" && old.flags & TypeFlags.Void)) return [];
    // Counted many times, so that an object with a few losses is taken as the nearer candidate.
    return Array(hasMembers(old) ? 100 : 1).fill(`${path} no longer allows ${checker.typeToString(old)}`);
  }

  #objects(old, now, path, role) {
    const checker = this.#checker;
    const members = old.getProperties().filter((member) => member.name !== "prototype");
    const losses = members.flatMap((was) => {
      const place = `${path}.${was.name}`;
      const is = now.getProperty(was.name);
      if (!is) return isLibrary(was) && was.name.startsWith("__@") ? [] : `${place} is gone`;
      if (isLibrary(was)) return [];
      if (checker.isReadonlySymbol(is) && !checker.isReadonlySymbol(was) && role !== "given") {
        return `${place} is now read-only`;
      }
      return this.#types(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(is), place, role);
    });
    for (const is of role === "given" ? now.getProperties() : []) {
      if (!isOptional(is) && !old.getProperty(is.name) && !isLibrary(is)) {
        losses.push(`${path}.${is.name} is now required`);
      }
    }
    for (const { keyType, valueType } of old.getIndexInfos()) {
      const is = now.getIndexInfos().find((info) => info.keyType.id === keyType.id);
      losses.push(...(is ? this.#types(valueType, is.valueType, `${path}[]`, role) : [`${path}[] is gone`]));
    }
    for (const kind of ["getCallSignatures", "getConstructSignatures"]) {
      for (const was of old[kind]()) {
        const candidates = now[kind]().map((is) => this.#signatures(was, is, path, role));
        losses.push(...(fewest(candidates) ?? [`${path} cannot be called`]));
      }
    }
    return losses;
  }

  #signatures(old, now, path, role) {
    const checker = this.#checker;
    // The user's own function is called by the package, so its arguments and its result change places.
    const [ofArguments, ofResult] = { given: ["taken", "either"], taken: ["given", "taken"] }[role] ?? [
      role,
      role,
    ];
    const [were, are] = [old.getParameters(), now.getParameters()];
    const losses = were.flatMap((was, at) => {
      const place = `${path}(${at + 1})`;
      if (!are[at]) return `${place} is gone`;
      return this.#types(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(are[at]), place, ofArguments);
    });
    const isRequired = (parameter) =>
      parameter !== undefined && !checker.isOptionalParameter(parameter.valueDeclaration.resolve());
    for (const [at, is] of ofArguments === "given" ? are.entries() : []) {
      if (isRequired(is) && !isRequired(were[at])) losses.push(`${path}(${at + 1}) is now required`);
    }
    return [...losses, ...this.#types(old.getReturnType(), now.getReturnType(), `${path}()`, ofResult)];
  }
}

/** What the declarations in `oldFile` allow, and those in `newFile` do not. */
export function lostTypes(oldFile, newFile) {
  const api = new API();
  try {
    const options = {
      strict: true,
      types: [],
      module: ModuleKind.Preserve,
      moduleResolution: ModuleResolutionKind.Bundler,
    };
    const program = api.createProgram([oldFile, newFile], options);
    // A type that does not resolve is `any`, which would allow everything.
    const errors = program.getSemanticDiagnostics(
      program.getSourceFileNames().filter((file) => !LIBRARY_FILE.test(file)),
    );
    if (errors.length > 0) return errors.map(({ text }) => text);
    const { checker } = program.getProject();
    const modules = [oldFile, newFile].map((file) => checker.getSymbolOfSourceFile(file));
    return [...new Set(new Comparison(checker).modules(...modules))];
  } finally {
    api.close();
  }
}

/** The names that a file of declarations exports as values, and so must be there when the module runs. */
export const valuesDeclaredIn = (text) =>
  [...text.matchAll(/^export (?:declare (?:function|const|class) (\w+)|(default))/gm)].map(
    ([, name, isDefault]) => name ?? isDefault,
  );
