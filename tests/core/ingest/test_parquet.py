"""A Parquet file is a table like any other."""

import gzip
import io
import random
import subprocess
import sys
import zipfile
from contextlib import suppress
from datetime import date

import numpy as np
import pytest
from arro3.core import Array, DataType, fixed_size_list_array

from core import InputError, Source, read_source
from tests.support.parquet import column, parquet
from tests.support.reading import assert_is_clean, by_region

LEON = {
    "date": [date(2021, 3, 13), date(2021, 3, 14)],
    "region": ["León", "León"],
    "cases": [950, 1200],
    "population": [451_706, 451_706],
}
TEXTS = DataType.dictionary(DataType.int32(), DataType.string())
# These are the first minutes of 13 and 14 March in Madrid.
MIDNIGHTS = ["2021-03-12T23:05:00Z", "2021-03-13T23:05:00Z"]


@pytest.mark.parametrize(
    "compression", ["uncompressed", "snappy", "zstd(3)", "gzip(6)", "brotli(1)", "lz4_raw"]
)
def test_every_usual_compression_is_read(read, compression):
    assert_is_clean(read(parquet(LEON, compression=compression, max_row_group_size=1)))


def test_it_may_be_downloaded_gzipped_or_zipped(read, web):
    web.files["leon.parquet"] = parquet(LEON)
    assert_is_clean(read_source(Source(f"{web.url}/leon.parquet")))
    assert_is_clean(read(gzip.compress(parquet(LEON))))
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("README.md", "Cases in León")
        archive.writestr("leon.parquet", parquet(LEON))
    assert_is_clean(read(packed.getvalue()))


@pytest.mark.parametrize(
    "columns",
    [
        {"date": ["13/03/2021", "14/03/2021"]},
        {"date": [20210313, 20210314]},
        {"date": column(["2021-03-13T18:00:00", "2021-03-14T00:00:00"], DataType.timestamp("ns"))},
        {"date": column(MIDNIGHTS, DataType.timestamp("ms", tz="Europe/Madrid"))},
        {"region": column(["León", "León"], TEXTS)},
        {"region": column(["León", "León"], DataType.binary())},
        {"cases": [950.0, 1200.0]},
        {"cases": column([950, 1200], DataType.decimal128(10, 3))},
        {"cases": column([950, 1200], DataType.uint16())},
        {"cases": ["950", "1,200"]},
    ],
)
def test_a_column_of_any_plain_type_is_read(read, columns):
    assert_is_clean(read(parquet(LEON | columns)))


@pytest.mark.parametrize("kind", [DataType.float64(), DataType.float32(), DataType.decimal128(10, 3)])
def test_three_decimals_are_never_taken_for_thousands(read, kind):
    table = {"date": LEON["date"], "region": ["A", "A"], "rate": column([1.234, 5.678], kind)}
    assert by_region(read(parquet(table), decimal=",")) == {"A": [1.234, 5.678]}


@pytest.mark.parametrize("cases", [[950, None], [950.0, float("nan")]])
def test_a_null_is_unknown(read, cases):
    empty = column(["1", "1"]).take(Array([None, None], DataType.int32()))
    counts = read(parquet(LEON | {"cases": cases, "deaths": empty}))
    np.testing.assert_array_equal(counts.series["cases"], [[950, np.nan]])


def test_a_nested_column_is_skipped_with_a_warning(read, caplog):
    pairs = fixed_size_list_array(column([1, 2, 3, 4]), 2)
    assert_is_clean(read(parquet(LEON | {"position": pairs})))
    assert "skipped column 'position': lists, records or raw bytes" in caplog.text
    with pytest.raises(InputError, match="no columns but 'position'"):
        read(parquet({"position": pairs}))


def test_a_bad_cell_is_named_by_its_row(read):
    with pytest.raises(InputError, match="line 2: 'inf' in column 'cases' is not a number"):
        read(parquet(LEON | {"cases": [1.0, float("inf")]}))


def test_a_file_without_rows_says_so(read):
    with pytest.raises(InputError, match="no rows"):
        read(parquet({name: column(values).slice(0, 0) for name, values in LEON.items()}))


def test_a_file_that_is_cut_short_or_damaged_is_refused_clearly(read):
    whole, chance = parquet(LEON, compression="snappy"), random.Random(1)
    for length in (5, 12, len(whole) // 2, len(whole) - 1):
        with pytest.raises(InputError, match="damaged or cut short"):
            read(whole[:length])
    for _ in range(200):
        damaged = bytearray(whole)
        damaged[chance.randrange(len(whole))] = chance.randrange(256)
        with suppress(InputError):
            read(bytes(damaged))


@pytest.mark.parametrize(
    ("limit", "message"),
    [("table_files.MAX_LINES", "rows"), ("table_files.MAX_CELLS", "cells"), ("files.MAX_BYTES", "MB")],
)
def test_the_limits_are_checked_before_anything_is_unpacked(read, monkeypatch, limit, message):
    content = parquet({"cases": [1] * 100_000}, compression="zstd(3)", dictionary_enabled=False)
    monkeypatch.setattr(f"core.ingest.{limit}", 99_999)
    monkeypatch.setattr("core.ingest.parquet.read_parquet", None)
    with pytest.raises(InputError, match=rf"more than the limit of [\d,]+ {message}"):
        read(content)


def test_a_long_text_that_every_row_repeats_counts_for_each_row(read, monkeypatch):
    content = parquet({"note": ["x" * 10_000] * 1000}, compression="zstd(3)")
    for module in ("files", "parquet"):
        monkeypatch.setattr(f"core.ingest.{module}.MAX_BYTES", 1_000_000)
    with pytest.raises(InputError, match="more than the limit of 1 MB"):
        read(content)


def test_a_csv_does_not_load_the_parquet_reader(tmp_path):
    (tmp_path / "a.csv").write_text("PAR1,date,region,cases\nx,2021-03-01,A,1\n")
    code = "import sys, core; core.read_source(core.Source(sys.argv[1])); sys.exit('arro3' in sys.modules)"
    subprocess.run([sys.executable, "-c", code, tmp_path / "a.csv"], check=True)
