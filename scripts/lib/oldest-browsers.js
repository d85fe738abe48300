// The oldest browsers that ltsnet supports. They are stated once, as `browserslist` in package.json.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./programs.js";

/**
 * Each of browserslist's names, as people, the bundlers and MDN's data have it.
 * @type {Record<string, { title: string, bundler: string, mdn: string }>}
 */
const NAMES = {
  chrome: { title: "Chrome", bundler: "chrome", mdn: "chrome" },
  edge: { title: "Edge", bundler: "edge", mdn: "edge" },
  firefox: { title: "Firefox", bundler: "firefox", mdn: "firefox" },
  safari: { title: "Safari", bundler: "safari", mdn: "safari" },
  ios_saf: { title: "iOS", bundler: "ios", mdn: "safari_ios" },
};

/** @type {{ browserslist: string[] }} */
const { browserslist } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

export const OLDEST = browserslist.map((query) => {
  const [name, version] = query.split(" >= ");
  if (!(name in NAMES && version))
    throw new Error(`browserslist must have queries like "chrome >= 111", not "${query}"`);
  return { ...NAMES[name], version: Number(version) };
});

export const BUNDLER_TARGETS = OLDEST.map(({ bundler, version }) => `${bundler}${version}`);

export const OLDEST_IN_WORDS = `${OLDEST.map(({ title, version }) => `${title} ${version}`).join(", ")} or later`;
