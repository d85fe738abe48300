// A page of our drawings, each beside a peer's, and a screenshot of it.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../tests/support/index.js";
import { outFile } from "./flags.js";
import { count, escapeMarkup } from "./markdown.js";
import { ltsnet } from "./native.js";

const STYLE = `
  body { margin: 16px; display: grid; grid-template-columns: repeat(3, 1fr); gap: 16px; font: 15px system-ui; }
  figure { margin: 0; padding: 10px; display: grid; grid-template-columns: 1fr 1fr; border: 1px solid #d8dde3; }
  img { width: 100%; aspect-ratio: 1; object-fit: contain; }
  span { color: #59636e; }`;

export class ContactSheet {
  /** @type {string[]} */
  #figures = [];
  #name;
  #peer;

  /**
   * @param {string} name Of its files in bench/out.
   * @param {string} peer
   */
  constructor(name, peer) {
    this.#name = name;
    this.#peer = peer;
  }

  /**
   * The command draws both, so that only the positions differ.
   * @param {{ name: string, nodes: number }} graph
   * @param {string[]} files The graph's.
   * @param {string} ours A table of positions.
   * @param {string | { missing: string }} theirs The same, or what to say in its place.
   */
  add({ name, nodes }, files, ours, theirs) {
    /** @type {(tool: string, positions: string) => string} */
    const picture = (tool, positions) => {
      const file = `${name}-${tool}.png`;
      const style = ["--size=1000", "--labels=never"];
      ltsnet("convert", ...files, "--positions", positions, "-o", outFile(`${this.#name}/${file}`), ...style);
      const url = `${this.#name}/${encodeURIComponent(file)}`;
      return `<a href="${url}"><img src="${url}" alt="Drawn by ${tool}"></a>`;
    };
    const cells = [
      `<figcaption><b>${escapeMarkup(name)}</b> <span>${count(nodes)} nodes: ltsnet</span></figcaption>`,
      `<span>${this.#peer}</span>`,
      picture("ltsnet", ours),
      typeof theirs === "string" ? picture(this.#peer, theirs) : `<span>${theirs.missing}</span>`,
    ];
    this.#figures.push(`<figure>${cells.join("")}</figure>`);
  }

  /** Resolves to a sentence that says where it is. */
  async save() {
    const html = outFile(`${this.#name}.html`);
    const head = `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>`;
    writeFileSync(html, head + this.#figures.join("\n"));
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 2000, height: 300 } });
      await page.goto(pathToFileURL(html).href);
      await page.screenshot({ path: outFile(`${this.#name}.png`), fullPage: true });
    } finally {
      await browser.close();
    }
    const path = `bench/out/${this.#name}`;
    return `The sheet is ${path}.png. In ${path}.html, each drawing opens at full size.`;
  }
}
