// Programs as their makers release them on GitHub.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import { gunzipSync } from "node:zlib";

/** For a few megabytes. On a slower line, compiling is no worse. */
const DOWNLOAD_DEADLINE = 60_000;

/** A tar file is made of blocks, and each file in it follows one block of header. */
const TAR = { block: 512, name: [0, 100], size: [124, 136] };

/** @param {string} url */
async function download(url) {
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_DEADLINE) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}

/**
 * The content of the first file of this name, in whichever folder of the archive.
 * @param {Buffer} tar
 * @param {string} name
 */
function fileInTar(tar, name) {
  for (let header = 0; header + TAR.block <= tar.length; ) {
    const field = (/** @type {number[]} */ [from, to]) =>
      tar.toString("latin1", header + from, header + to).split("\0")[0];
    const size = Number.parseInt(field(TAR.size), 8) || 0;
    const start = header + TAR.block;
    if (posix.basename(field(TAR.name)) === name && !field(TAR.name).includes("PaxHeader") && size > 0) {
      return tar.subarray(start, start + size);
    }
    header = start + Math.ceil(size / TAR.block) * TAR.block;
  }
  throw new Error(`the archive holds no ${name}`);
}

/**
 * Downloads a .tar.gz, and returns one file of it if the archive has the right checksum.
 * @param {string} url
 * @param {string} name
 * @param {string} [sha256] By default, the one that is published beside the archive.
 */
export async function downloadProgram(url, name, sha256) {
  const expected = sha256 ?? String(await download(`${url}.sha256sum`)).split(/\s/)[0];
  const archive = await download(url);
  const found = createHash("sha256").update(archive).digest("hex");
  if (found !== expected) throw new Error(`${url} has the checksum ${found}, not ${expected}`);
  return fileInTar(gunzipSync(archive), name);
}
