"""Formats that we know by their extensions, and neither read nor write."""

_AS_TEXT = "save or extract it as plain text"
_AS_DOCX = "save it as .docx or .txt"
_AS_TABLE = "save it as .xlsx or .csv"

# The extensions, what such a file is, and how to make it readable.
_FORMATS = [
    (".pdf", "a PDF file", _AS_TEXT),
    (".doc", "an old Word document (DOC)", _AS_DOCX),
    (".odt .fodt", "an OpenDocument text (ODT)", _AS_DOCX),
    (".rtf", "an RTF document", _AS_DOCX),
    (".pages", "a Pages document", _AS_DOCX),
    (".xls .xlsb", "a binary Excel workbook (XLS)", _AS_TABLE),
    (".ods .fods", "an OpenDocument spreadsheet (ODS)", _AS_TABLE),
    (".numbers", "a Numbers spreadsheet", _AS_TABLE),
    (".ppt .pptx .odp", "a presentation", _AS_TEXT),
    (".epub .mobi .fb2 .djvu", "an e-book", _AS_TEXT),
    (".tex", "a TeX source", _AS_TEXT),
    (".eml .mbox .mht .mhtml", "a MIME message", _AS_TEXT),
    (".warc", "a web archive (WARC)", _AS_TEXT),
    (".rss .atom", "a news feed", _AS_TEXT),
    (".tmx", "a translation memory (TMX)", "export a table, or one text file a language"),
    (".xlf .xliff .sdlxliff", "an XLIFF file", "export a table, or one text file a language"),
    (".po .pot", "a gettext catalogue (PO)", _AS_TEXT),
    (".ass .ssa .sbv .ttml .dfxp", "subtitles other than SRT and WebVTT", "save them as .srt"),
    (".eaf .exb .trs .textgrid .cha", "a speech transcript", "export it as text or a table"),
    (".tcf .folia .naf .xmi .ann .mrg .ptb", "another tool's annotation", "export CoNLL-U"),
    (".iob .iob2 .bio", "words with entity tags (IOB)", "give its text, or CoNLL-U"),
    (".yaml .yml .toml", "a YAML or TOML file", "save it as JSON"),
    (".arrow .feather .orc .avro", "a binary table", "save it as .parquet or .csv"),
    (".sqlite .sqlite3 .sav .dta .rds .pkl", "a database or data frame", "export it as .csv"),
    (".zip .tar .tgz .7z .rar .zst", "an archive", "unpack it"),
    (".png .jpg .jpeg .gif .tif .tiff .svg", "an image", _AS_TEXT),
    (".mp3 .mp4 .wav", "a recording", "give its transcript"),
]
FOREIGN = {suffix: (kind, cure) for names, kind, cure in _FORMATS for suffix in names.split()}
