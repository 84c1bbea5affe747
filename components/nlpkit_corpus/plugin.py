"""What this plugin registers."""

from functools import partial

from nlpkit.hooks import FormatSpec, hookimpl

_READERS = "nlpkit_corpus._readers"
# Other plugins may well have a format named `csv` or `tei`, and theirs is then the one meant.
_format = partial(FormatSpec, fallback=True)


@hookimpl
def register_formats() -> list[FormatSpec]:
    return [
        _format(
            name="csv",
            summary="A table with commas, semicolons or another separator.",
            extensions=(".csv",),
            reader=f"{_READERS}.delimited:read_csv",
            takes_text_field=True,
        ),
        _format(
            name="tsv",
            summary="A table with tabs.",
            extensions=(".tsv", ".tab"),
            reader=f"{_READERS}.delimited:read_tsv",
            takes_text_field=True,
        ),
        _format(
            name="xlsx",
            summary="An Excel workbook.",
            extensions=(".xlsx", ".xlsm"),
            reader=f"{_READERS}.xlsx:read_xlsx",
            takes_text_field=True,
        ),
        _format(
            name="parquet",
            summary="A Parquet table.",
            extensions=(".parquet",),
            reader=f"{_READERS}.parquet:read_parquet",
            takes_text_field=True,
        ),
        _format(
            name="tei",
            summary="TEI XML.",
            extensions=(".xml", ".tei"),
            reader=f"{_READERS}.tei:read_tei",
            sniffer=f"{_READERS}.tei:sniff",
        ),
        _format(
            name="vertical",
            summary="A word a line, for NoSketch Engine and the Corpus Workbench.",
            extensions=(".vert", ".vrt"),
            reader=f"{_READERS}.vertical:read_vertical",
        ),
        _format(
            name="conllup",
            summary="CoNLL-U Plus.",
            extensions=(".conllup", ".cupt"),
            reader=f"{_READERS}.conllup:read_conllup",
        ),
        _format(
            name="html",
            summary="The text of a web page.",
            extensions=(".html", ".htm", ".xhtml"),
            reader=f"{_READERS}.html:read_html",
        ),
        _format(
            name="docx",
            summary="A Word document.",
            extensions=(".docx",),
            reader=f"{_READERS}.docx:read_docx",
        ),
        _format(
            name="subtitles",
            summary="SubRip and WebVTT.",
            extensions=(".srt", ".vtt"),
            reader=f"{_READERS}.subtitles:read_subtitles",
        ),
    ]
