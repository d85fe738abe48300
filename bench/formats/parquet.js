// A Parquet table of whole numbers, with one page for each column, in gzip.
import { gzipSync } from "node:zlib";

const [INT32, INT64, BINARY, LIST, STRUCT] = [5, 6, 8, 9, 12];

/** @typedef {[id: number, type: number, bytes: number[]]} Field Of a struct in Thrift's compact protocol. */

/**
 * @param {number} value
 * @returns {number[]}
 */
const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))]);

/** @type {(id: number, value: number, type?: number) => Field} */
const integer = (id, value, type = INT32) => [id, type, varint(2 * value)];

/** @type {(id: number, type: number, items: number[][]) => Field} */
const list = (id, type, items) => [id, LIST, [16 * items.length + type, ...items.flat()]];

/** @param {string} text */
const string = (text) => [text.length, ...Buffer.from(text)];

/** @param {Field[]} fields */
const struct = (...fields) => [
  ...fields.flatMap(([id, type, bytes], index) => [
    16 * (id - (fields[index - 1]?.[0] ?? 0)) + type,
    ...bytes,
  ]),
  0,
];

/**
 * The numbers of the fields are those of `parquet.thrift`.
 * @param {Record<string, Int32Array>} columns
 */
export function parquet(columns) {
  const rows = Object.values(columns)[0].length;
  const pieces = [Buffer.from("PAR1")];
  const chunks = Object.entries(columns).map(([name, values]) => {
    const offset = pieces.reduce((sum, piece) => sum + piece.length, 0);
    const packed = gzipSync(values, { level: 1 });
    const page = struct(integer(1, rows), integer(2, 0), integer(3, 3), integer(4, 3));
    const sizes = [values.byteLength, packed.length];
    const header = struct(integer(1, 0), integer(2, sizes[0]), integer(3, sizes[1]), [5, STRUCT, page]);
    pieces.push(Buffer.from(header), packed);
    const details = struct(
      integer(1, 1),
      list(2, INT32, [[0]]),
      list(3, BINARY, [string(name)]),
      integer(4, 2),
      integer(5, rows, INT64),
      ...sizes.map((size, index) => integer(6 + index, header.length + size, INT64)),
      integer(9, offset, INT64),
    );
    return struct(integer(2, offset, INT64), [3, STRUCT, details]);
  });
  const names = Object.keys(columns);
  const schema = [
    struct([4, BINARY, string("table")], integer(5, names.length)),
    ...names.map((name) => struct(integer(1, 1), integer(3, 0), [4, BINARY, string(name)])),
  ];
  const group = struct(
    list(1, STRUCT, chunks),
    integer(2, 4 * rows * names.length, INT64),
    integer(3, rows, INT64),
  );
  const footer = struct(
    integer(1, 1),
    list(2, STRUCT, schema),
    integer(3, rows, INT64),
    list(4, STRUCT, [group]),
  );
  return Buffer.concat([
    ...pieces,
    Buffer.from(footer),
    Buffer.from(Uint32Array.of(footer.length).buffer),
    pieces[0],
  ]);
}
