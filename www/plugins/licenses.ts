import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { SAMPLES, type Sample } from "../samples/catalog.ts";

const FILE = "third-party-licenses.txt";

function sampleCredits(): string {
  const samples: Sample[] = Object.values(SAMPLES);
  const lines = samples.flatMap(({ file, credit }) => (credit ? `- samples/${file}: ${credit}` : []));
  return `# Sample data, by way of vega-datasets\n\n${lines.join("\n")}\n`;
}

function packageLicenses(): string {
  const text = readFileSync(new URL(`../../dist/${FILE}`, import.meta.url), "utf8");
  return `# Inside the package ltsnet\n\n${text}`;
}

/** Has Vite list the licences of the packages that it bundles, and adds what it cannot see. */
export function licenses(): Plugin {
  return {
    name: "ltsnet:licenses",
    config: () => ({ build: { license: { fileName: FILE } } }),
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const list = bundle[FILE];
        if (list?.type !== "asset") throw new Error(`Vite wrote no ${FILE}`);
        list.source = [list.source, sampleCredits(), packageLicenses()].join("\n");
      },
    },
  };
}
