import { MOST_BYTES } from "./download.ts";
import { LtsnetError } from "./error.ts";
import type { GraphSource, ReadOptions } from "./graph.ts";
import { objectsToJson } from "./objects.ts";

interface EncodedFile {
  name: string;
  content: Blob | Uint8Array | string;
}

/** A source in the form that can be posted to a worker, with the options as text for Rust to check. */
export interface EncodedSource {
  files: EncodedFile[];
  options: [name: string, text: string][];
}

export function encodeSource(
  source: GraphSource,
  { name, ...choices }: Omit<ReadOptions, "signal">,
): EncodedSource {
  const names = [name ?? []].flat();
  const files = isList(source) ? Array.from(source) : [source];
  return {
    files: files.map((file, index) => encodeFile(file, names[index])),
    options: Object.entries(choices).flatMap(([key, value]) => (value == null ? [] : [[key, String(value)]])),
  };
}

function encodeFile(file: unknown, givenName: string | undefined): EncodedFile {
  const name = givenName ?? (kindOf(file) === "File" ? (file as File).name : "");
  const content = contentOf(file);
  const size = typeof content === "string" || ArrayBuffer.isView(content) ? content.length : content.size;
  if (size > MOST_BYTES) {
    throw new LtsnetError("too-large", `${name || "the file"} has ${size} bytes; the limit is 1 GB`);
  }
  return { name, content };
}

function contentOf(file: unknown): EncodedFile["content"] {
  if (typeof file === "string") return file;
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  switch (kindOf(file)) {
    case "File":
    case "Blob":
      return file as Blob;
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return new Uint8Array(file as ArrayBuffer);
    case "Object":
      return objectsToJson(file as object);
    default:
      throw new LtsnetError(
        "not-a-graph",
        `expected a File, bytes, text or an object with nodes and links, not ${kindOf(file)}`,
      );
  }
}

/** Unlike `instanceof`, this holds for a value from another frame. */
const kindOf = (value: unknown) => Object.prototype.toString.call(value).slice("[object ".length, -1);

const isList = (source: unknown): source is ArrayLike<unknown> =>
  ["Array", "FileList"].includes(kindOf(source));
