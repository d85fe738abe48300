// The bytes of a wasm module that comes with the package.
import byteCounts from "ltsnet:byte-counts";

interface NodeProcess {
  getBuiltinModule(name: "fs"): { readFileSync(path: string): Uint8Array<ArrayBuffer> };
  getBuiltinModule(name: "zlib"): { gunzipSync(bytes: Uint8Array): Uint8Array<ArrayBuffer> };
}

/** Asked for so, and not imported, that a bundler has nothing to resolve. */
function nodeProcess(): NodeProcess | undefined {
  const { process } = globalThis as { process?: Partial<NodeProcess> };
  return process?.getBuiltinModule && (process as NodeProcess);
}

/** In Node, the plain file beside this script. After a bundler there may be none, or that of another release. */
export function readBeside(file: string): BufferSource | undefined {
  try {
    const { dirname } = import.meta as { dirname?: string };
    const bytes = nodeProcess()?.getBuiltinModule("fs").readFileSync(`${dirname}/${file}`);
    return bytes?.length === byteCounts[file] ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** A module that was gzipped and put in base64. */
export async function unpack(base64: string): Promise<BufferSource> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  // Node takes longer to load its `Response` and its web streams than to lay a small graph out.
  return (
    nodeProcess()?.getBuiltinModule("zlib").gunzipSync(bytes) ??
    new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer()
  );
}
