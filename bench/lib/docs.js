import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/programs.js";

/**
 * Replaces what stands between `<!-- bench:NAME -->` and `<!-- /bench -->` in the README and the manual.
 * @param {string} name
 * @param {string} markdown
 */
export function updateDocs(name, markdown) {
  const section = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench -->)`);
  const manual = readdirSync(join(root, "docs")).filter((file) => file.endsWith(".md"));
  for (const page of ["README.md", ...manual.map((file) => join("docs", file))]) {
    const path = join(root, page);
    const text = readFileSync(path, "utf8");
    if (section.test(text))
      writeFileSync(
        path,
        text.replace(section, (_, start, end) => `${start}\n${markdown}\n${end}`),
      );
  }
}
