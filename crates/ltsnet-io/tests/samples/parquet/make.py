"""Writes the Parquet files beside it. It needs pyarrow, pandas, polars, duckdb and fastparquet."""

import datetime as dt
import os
import uuid
from decimal import Decimal

import duckdb
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq

os.chdir(os.path.dirname(os.path.abspath(__file__)))


def write(table, name, **options):
    pq.write_table(table, f"{name}.parquet", store_schema=False, write_statistics=False, **options)


# One table in every compression and encoding. `ring` in the tests says the same.
rows = range(150)
ring = pa.table(
    {
        "source": [f"stop {row}" for row in rows],
        "target": [f"stop {(7 * row + 1) % 150}" for row in rows],
        "weight": [None if row % 11 == 0 else row % 8 / 4 + 1 for row in rows],
        "toll": [None if row < 40 else (-1) ** row * row**3 for row in rows],
        "open": [row % 3 == 0 for row in rows],
    }
)
write(ring, "ring-snappy", row_group_size=100)
write(ring, "ring-gzip", compression="gzip", data_page_version="2.0", write_page_checksum=True)
write(ring, "ring-brotli", compression="brotli", data_page_size=1, write_batch_size=40, dictionary_pagesize_limit=500)
write(ring, "ring-lz4-raw", compression="lz4", use_dictionary=False)
encodings = ["DELTA_BYTE_ARRAY", "DELTA_LENGTH_BYTE_ARRAY", "BYTE_STREAM_SPLIT", "DELTA_BINARY_PACKED", "RLE"]
delta = dict(zip(ring.column_names, encodings))
write(ring, "ring-delta", compression="none", data_page_version="2.0", use_dictionary=False, column_encoding=delta)
pl.from_arrow(ring).write_parquet("ring-polars-zstd.parquet", statistics=False)
duckdb.sql("copy ring to 'ring-duckdb.parquet' (parquet_version v2, compression zstd)")
ring.to_pandas().to_parquet("ring-fastparquet-lz4.parquet", engine="fastparquet", compression="LZ4", stats=False)

moments = [dt.datetime(2020, 2, 29, 17, 3, 0, 250000), dt.datetime(1969, 12, 31, 23, 59, 59)]
types = pa.table(
    {
        "source": ["007", ' a, "b"\n'],
        "place": [{"x": 1, "near": [1, 2]}, None],
        "target": pa.array([2**64 - 1, 7], pa.uint64()),
        "stops": [[1], []],
        "day": [dt.date(2020, 2, 29), dt.date(1600, 1, 1)],
        "sent": pa.array(moments, pa.timestamp("ms", "UTC")),
        "seen": pa.array([1, None], pa.timestamp("ns")),
        "hour": [dt.time(17, 3), dt.time(0, 0, 0, 5)],
        "price": pa.array([Decimal("-0.05"), Decimal("1200.00")], pa.decimal128(7, 2)),
        "debt": pa.array([Decimal("-1.5"), Decimal(10) ** 45], pa.decimal256(50, 1)),
        "small": pa.array([0.1, float("nan")], pa.float32()),
        "half": np.array([-1.5, 2**-14], np.float16),
        "tiny": pa.array([-128, 5], pa.int8()),
        "guid": pa.array([uuid.UUID(int=255).bytes, None], pa.uuid()),
        "raw": [b"\xff\x00", b"ok"],
        "void": [None, None],
    }
)
write(types, "types", compression="none", use_dictionary=False, store_decimal_as_integer=True)
write(types.select(["source", "target", "sent"]), "spark-times", use_deprecated_int96_timestamps=True)

frames = {
    "unnamed": pd.DataFrame([[0, 1], [9, 9], [1, 2], [2, 0], [9, 9], [3, 0]]).iloc[[0, 2, 3, 5]],
    "nodes": pd.DataFrame({"team": pd.Categorical(["red", "blue", "red", None])}, pd.RangeIndex(4, name="id")),
    "matrix": pd.DataFrame([[0, 2, 0], [2, 0, 3], [0, 3, 0]], list("abc"), list("abc")),
}
for name, frame in frames.items():
    frame.to_parquet(f"pandas-{name}.parquet", write_statistics=False)
