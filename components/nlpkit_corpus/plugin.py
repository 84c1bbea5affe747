"""What this plugin registers."""

from functools import partial

from nlpkit.hooks import CommandSpec, FormatSpec, hookimpl

__all__: list[str] = []

_READERS = "nlpkit_corpus._readers"
_WRITERS = "nlpkit_corpus._writers"
# Other plugins may well have a format named `csv` or `tei`, and theirs is then the one meant.
_format = partial(FormatSpec, fallback=True)
_two_way = partial(_format, writes_passages=True)
_table = partial(_two_way, writer=f"{_WRITERS}.words:write_rows", takes_text_field=True)


@hookimpl
def register_formats() -> list[FormatSpec]:
    return [
        _table(
            name="csv",
            summary="A table with commas, semicolons or another separator.",
            extensions=(".csv",),
            reader=f"{_READERS}.delimited:read_csv",
            assembler=f"{_WRITERS}.delimited:assemble_csv",
        ),
        _table(
            name="tsv",
            summary="A table with tabs.",
            extensions=(".tsv", ".tab"),
            reader=f"{_READERS}.delimited:read_tsv",
            assembler=f"{_WRITERS}.delimited:assemble_tsv",
        ),
        _table(
            name="xlsx",
            summary="An Excel workbook.",
            extensions=(".xlsx", ".xlsm"),
            reader=f"{_READERS}.xlsx:read_xlsx",
            assembler=f"{_WRITERS}.xlsx:assemble_xlsx",
        ),
        _table(
            name="parquet",
            summary="A Parquet table.",
            extensions=(".parquet",),
            reader=f"{_READERS}.parquet:read_parquet",
            assembler=f"{_WRITERS}.parquet:assemble_parquet",
        ),
        _two_way(
            name="tei",
            summary="TEI XML.",
            extensions=(".xml", ".tei"),
            reader=f"{_READERS}.tei:read_tei",
            writer=f"{_WRITERS}.tei:write_tei",
            assembler=f"{_WRITERS}.tei:assemble_tei",
            sniffer=f"{_READERS}.tei:sniff",
        ),
        _two_way(
            name="vertical",
            summary="A word a line, for NoSketch Engine and the Corpus Workbench.",
            extensions=(".vert", ".vrt"),
            reader=f"{_READERS}.vertical:read_vertical",
            writer=f"{_WRITERS}.vertical:write_vertical",
            assembler=f"{_WRITERS}.vertical:assemble_vertical",
            companion=f"{_WRITERS}.registry:write_registries",
        ),
        _two_way(
            name="conllup",
            summary="CoNLL-U Plus.",
            extensions=(".conllup", ".cupt"),
            reader=f"{_READERS}.conllup:read_conllup",
            writer=f"{_WRITERS}.conllup:write_conllup",
            assembler=f"{_WRITERS}.conllup:assemble_conllup",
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


@hookimpl
def register_commands() -> list[CommandSpec]:
    return [
        CommandSpec(
            name="search",
            function="nlpkit_corpus._search.command:search",
            summary="Find words and tree patterns in annotated files.",
        )
    ]
