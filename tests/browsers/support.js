// What MDN's data says of a feature in the oldest browsers.
import { createRequire } from "node:module";
import { OLDEST } from "../../scripts/lib/oldest-browsers.js";

export const mdn = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** "≤18" counts as 18, and "preview" or false as never. */
const versionOf = (text) => Number.parseFloat(String(text).replace("≤", "")) || Infinity;

/**
 * The titles of the oldest browsers that lack a feature of `mdn`.
 * @param {string[]} [prefixes] Those with which the code names it too, such as "-webkit-".
 */
export function lacking(feature, prefixes = []) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = ({ mdn: browser, version }) =>
    [support[browser]]
      .flat()
      .some(
        (entry) =>
          versionOf(entry.version_added) <= version &&
          versionOf(entry.version_removed) > version &&
          !entry.flags &&
          !entry.alternative_name &&
          (!entry.prefix || prefixes.includes(entry.prefix)),
      );
  return OLDEST.filter((browser) => !has(browser)).map(({ title }) => title);
}

/** The member of a group in `mdn`, whose name may be one that every object has. */
export const own = (group, name) => (group && name && Object.hasOwn(group, name) ? group[name] : undefined);
