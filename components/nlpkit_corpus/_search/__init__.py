"""Words and tree patterns over annotated files. Only reading a DocBin imports spaCy."""
