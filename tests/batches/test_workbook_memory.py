"""A small workbook is read in little memory, or refused before the memory is taken."""

import io
from contextlib import ExitStack

import pytest
import xlsxwriter
import xlwt
from python_calamine import CalamineWorkbook

from tests.batches.test_other_workbooks import by_xlsxwriter, ods_of
from tests.batches.test_workbooks import SHEET, parts_of, zipped
from tests.support.checks import refused
from tests.support.memory import MIB, traced
from tests.support.tables import XLSX, opened, post
from weisbach.errors import LimitError
from weisbach.intake.prices import read_prices
from weisbach.registry.full_catalogue import FullCatalogue
from weisbach.sheets import sheet as limits
from weisbach.sheets import xlsx_workbook
from weisbach.sheets.files import open_sheets

STRINGS = "xl/sharedStrings.xml"
LONGEST_IN_EXCEL = "x" * 32_767


def first_blocks(data):
    with ExitStack() as stack:
        sheets = open_sheets(io.BytesIO(data), None, None, 512 * MIB, stack)
        return [next(sheet.blocks()).rows[:3] for sheet in sheets]


def all_blocks(data):
    with ExitStack() as stack:
        sheets = open_sheets(io.BytesIO(data), None, None, 512 * MIB, stack)
        return [block for sheet in sheets for block in sheet.blocks()]


def edited(data, part, old, new):
    parts = parts_of(data)
    assert old.encode() in parts[part]
    return zipped(parts | {part: parts[part].replace(old.encode(), new.encode())})


def text_cell(content, attributes=""):
    return f'<table:table-cell office:value-type="string" {attributes}>{content}</table:table-cell>'


def repeated_ods(row, count):
    tag = f'<table:table-row table:number-rows-repeated="{count}">'
    return edited(ods_of(row), "content.xml", "<table:table-row>", tag)


def xls_of(sheet_count, fill):
    book, file = xlwt.Workbook(), io.BytesIO()
    for number in range(sheet_count):
        sheet = book.add_sheet(f"s{number}")
        sheet.write(0, 0, "Re")
        fill(sheet)
    book.save(file)
    return file.getvalue()


def test_an_ods_holds_a_repeated_note_once():
    data = repeated_ods([1e5, "x" * 500], 1_000_000)
    with traced() as memory:
        assert first_blocks(data) == [[[1e5, "x" * 500]] * 3]
    assert memory.peak < 24 * MIB


def test_an_ods_holds_a_repeated_column_once():
    cell = text_cell(f"<text:p>{'x' * 15_000}</text:p>", 'table:number-columns-repeated="1000"')
    data = repeated_ods([cell], 10)
    with traced() as memory:
        assert sum(len(block.rows) for block in all_blocks(data)) == 10
    assert memory.peak < 4 * MIB


@pytest.mark.slow
def test_an_xls_holds_no_rows_for_its_merged_cells():
    data = xls_of(4, lambda sheet: sheet.merged_ranges.append((1, 65_535, 0, 255)))
    with traced() as memory:
        assert first_blocks(data) == [[["Re"], [], []]] * 4
    assert memory.peak < 24 * MIB


def test_an_xls_holds_nothing_for_a_hyperlink_over_many_cells():
    """xlwt writes no links, so one takes the place of a header record of the same length."""
    link = bytes.fromhex(
        "b801 2000 0000 ff0f 0000 ff00"  # the record, its length, and 4,096 rows by 256 columns
        "d0c9ea79f9bace118c8200aa004ba90b 02000000 00000000"
    )
    data = xls_of(1, lambda sheet: sheet.set_header_str(b"h" * 29))
    start = data.index(b"h" * 29) - 7
    data = data[:start] + link + data[start + len(link) :]
    with traced() as memory:
        assert first_blocks(data) == [[["Re"]]]
    assert memory.peak < 4 * MIB


@pytest.mark.parametrize(
    "workbook",
    [
        lambda: by_xlsxwriter([[LONGEST_IN_EXCEL]] * 2000),
        lambda: repeated_ods([LONGEST_IN_EXCEL], 2000),
        lambda: xls_of(1, lambda s: [s.write(row, 0, LONGEST_IN_EXCEL) for row in range(1, 2000)]),
    ],
    ids=["xlsx", "ods", "xls"],
)
def test_rows_with_much_text_come_in_smaller_blocks(workbook):
    blocks = all_blocks(workbook())
    assert [line for block in blocks for line in block.lines] == list(range(1, 2001))
    assert max(sum(len(row[0]) for row in block.rows) for block in blocks) <= 16_000_000


def test_a_workbook_comes_back_whole_from_smaller_blocks(client, monkeypatch):
    data = by_xlsxwriter([["Re", "e/D", "Note"]] + [[1e4 * k, 0, "x" * 40] for k in range(1, 30)])
    whole = list(opened(post(client, data, accept=XLSX).data).active.values)
    monkeypatch.setattr(limits, "BLOCK_CHARACTERS", 200)
    assert list(opened(post(client, data, accept=XLSX).data).active.values) == whole


def merged_down_xlsx():
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, [1] * 17_000)
        sheet.merge_range(0, 1, 16_999, 1, LONGEST_IN_EXCEL)
    return file.getvalue()


def ods_with_many_sheets():
    sheets = "".join(f'<table:table table:name="s{number}"/>' for number in range(2000))
    return edited(ods_of([1]), "content.xml", "</table:table>", f"</table:table>{sheets}")


@pytest.mark.parametrize(
    ("workbook", "reason"),
    [
        (lambda: repeated_ods([LONGEST_IN_EXCEL], 17_000), "over 536,870,912 characters"),
        (merged_down_xlsx, "over 536,870,912 characters"),
        (lambda: by_xlsxwriter([[LONGEST_IN_EXCEL] * 500]), "row 1 has over 16,000,000"),
        (lambda: ods_of([text_cell('<text:s text:c="2000000000"/>')]), "a cell of over"),
        (lambda: edited(by_xlsxwriter([["?!"]]), STRINGS, "?!", "x" * 2 * MIB), "a cell of over"),
        (lambda: repeated_ods([1], 5_000_001), "over 5,000,000 cells"),
        (ods_with_many_sheets, "over 2,000 sheets"),
    ],
)
def test_what_would_take_much_memory_is_refused_first(workbook, reason):
    data = workbook()
    with traced() as memory, pytest.raises(LimitError, match=reason):
        all_blocks(data)
    assert memory.peak < 16 * MIB


def test_an_endless_tag_is_refused():
    data = edited(by_xlsxwriter([[1]]), SHEET, "<sheetData>", f'<sheetData a="{"x" * 17 * MIB}">')
    with pytest.raises(LimitError, match="XML tag"):
        all_blocks(data)


@pytest.mark.parametrize("writer", [by_xlsxwriter, lambda rows: ods_of(*rows)])
def test_distinct_texts_are_counted_by_the_memory_that_they_take(monkeypatch, writer):
    monkeypatch.setattr(limits, "MAX_HELD_TEXT_BYTES", 10_000)
    all_blocks(writer([[f"{number}{'x' * 1000}"] for number in range(5)]))
    with pytest.raises(LimitError, match="MiB of text"):  # one emoji widens every letter
        all_blocks(writer([[f"{number}{'x' * 1000}💧"] for number in range(5)]))


def test_merges_are_counted_over_all_sheets(monkeypatch):
    monkeypatch.setattr(limits, "MAX_MERGES", 2)
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        for _ in range(3):
            book.add_worksheet().merge_range("A1:A2", "x")
    for data in (file.getvalue(), xls_of(3, lambda sheet: sheet.merge(1, 2, 0, 0))):
        with pytest.raises(LimitError, match="merged cells"):
            all_blocks(data)


def test_styles_are_counted_by_their_elements(monkeypatch):
    monkeypatch.setattr(xlsx_workbook, "MAX_INDEX_ITEMS", 1000)
    data = edited(by_xlsxwriter([[1]]), "xl/styles.xml", "</fonts>", "<a/>" * 1000 + "</fonts>")
    with pytest.raises(LimitError, match="too many styles"):
        all_blocks(data)


def test_a_price_list_is_measured_before_it_is_read():
    cell = text_cell("<text:p>x</text:p>", 'table:number-columns-repeated="100"')
    data = repeated_ods([cell], 50_000)
    with traced() as memory, refused("prices", "over 1,048,576 cells"):
        read_prices(data, FullCatalogue())
    assert memory.peak < 16 * MIB


def test_our_ods_reader_agrees_with_calamine():
    def valued(kind, *values):
        tag = '<table:table-cell office:value-type="{0}" office:{0}-value="{1}"/>'
        return [tag.format(kind, value) for value in values]

    comment = "<office:annotation><text:p>a comment</text:p></office:annotation>"
    data = ods_of(
        valued("date", "2024-01-02", "2024-01-02T03:04:05", "2024-01-02T03:04:05.25", "junk"),
        valued("time", "PT10H30M00S", "PT1H2M3.5S", "PT36H00M00S", "-PT01H00M00S"),
        valued("string", "a", "b &amp; c", "São", "1,5"),
        [
            text_cell("<text:p>a</text:p><text:p>b</text:p>"),
            text_cell('<text:p>a<text:s text:c="3"/>b<text:s/>c</text:p>'),
            text_cell("<text:p>a<text:tab/>b<text:line-break/>c</text:p>"),
            text_cell(f"{comment}<text:p>a <text:span>b</text:span></text:p>"),
        ],
    )
    theirs = CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_index(0).to_python()
    [block] = all_blocks(data)
    assert block.rows == [list(map(str, row)) for row in theirs]
