"""`nlpkit sources` and `nlpkit distance`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from nlpkit import ConfigError, InputError, options
from nlpkit.cells import format_row
from nlpkit.conllu import read_sentences
from nlpkit.files import atomic_write, check_output, display_name
from nlpkit.progress import note


def sources(
    target_text: Annotated[Path, Argument(help="Some text in the language to parse.")],
    treebanks: Annotated[list[Path], Argument(help="CoNLL-U or CoNLL-X files.")],
    lang: options.Lang = None,
    encoding: options.Encoding = None,
) -> None:
    """Rank treebanks by how like the target text their words are: one a line, the best first."""
    from nlpkit_transfer._raw_text import read_raw
    from nlpkit_transfer.sources import rank_sources

    def text_of(path: Path) -> Iterator[str]:
        return (sentence.text for sentence in read_sentences(path, encoding=encoding))

    target = read_raw(target_text, encoding=encoding, lang=lang)
    candidates = {display_name(path): text_of(path) for path in treebanks}
    for name, likeness in rank_sources(target, candidates):
        print(f"{name}\t{likeness:.3f}")


def distance(
    wordlist: Annotated[
        Path, Argument(help="A table with the columns language, concept, form and cognate_set.")
    ],
    output: options.Output = "-",
    tree: Annotated[
        str | None, Option(metavar="FILE", help="Write the tree as Newick, and do not draw it.")
    ] = None,
    cognates_only: Annotated[
        bool, Option("--cognates-only", help="Compare only words of one cognate set.")
    ] = False,
    encoding: options.Encoding = None,
) -> None:
    """Print the compression distances between languages, and draw their tree on stderr."""
    from nlpkit_transfer._family_tree import family_tree
    from nlpkit_transfer._wordlist import read_wordlist
    from nlpkit_transfer.distance import distances

    for path in (output, tree):
        check_output(path, [wordlist])
    if tree and output != "-" and Path(tree).resolve() == Path(output).resolve():
        raise ConfigError(f"{tree}: the table and the tree need a file each")
    languages = read_wordlist(wordlist, encoding=encoding)
    if cognates_only and not any(word.cognate_set for own in languages.values() for word in own):
        raise InputError(f"{wordlist}: --cognates-only needs the column cognate_set")
    table = distances(languages, cognates_only=cognates_only)
    with atomic_write(output) as file:
        print(format_row(["language", *table]), file=file)
        for name, row in table.items():
            print(format_row([name, *(f"{value:.3f}" for value in row.values())]), file=file)
    if tree:
        with atomic_write(tree) as file:
            print(family_tree(table).newick(), file=file)
    else:
        note("\n".join(family_tree(table).drawing()))
