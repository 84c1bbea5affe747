"""Files for people to read: alignment grids and the lexicon."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING

from nlpkit.cells import format_row
from nlpkit.files import atomic_write
from nlpkit_align._links import GoldLinks, Link

if TYPE_CHECKING:
    from nlpkit_align._aligner import LexiconEntry, Pair

_HEAD = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Alignments</title>
<style>
body { font: 14px system-ui, sans-serif; margin: 2em; color: #222; background: #fff }
table { border-collapse: collapse; margin: 0 0 3em }
caption { text-align: left; font-weight: 600 }
th { font-weight: 400; white-space: nowrap; text-align: right; padding: 0 .4em }
thead th { vertical-align: bottom; padding: .4em 0 }
thead span { writing-mode: vertical-rl; rotate: 180deg }
tbody td { min-width: 1.4em; height: 1.4em; padding: 0; border: 1px solid #ddd; text-align: center }
tbody tr:hover { background: #eef3f8 }
.link { color: #14508c }
.sure { background: #ffd37a }
.possible { background: #fff0cf }
</style>
<h1>Alignments</h1>
"""
_GOLD_KEY = (
    ' Gold links are <span class="sure">sure</span> or <span class="possible">possible</span>.'
)


def write_grids(
    pairs: Sequence["Pair"],
    links: Sequence[Iterable[Link]],
    path: str | Path,
    *,
    gold: Sequence[GoldLinks] = (),
    limit: int = 200,
) -> None:
    """Write an HTML page with a grid for each of the first `limit` pairs."""
    shown = min(limit, len(pairs))
    with atomic_write(path) as page:
        page.write(_HEAD)
        page.write(f"<p>{shown} of {len(pairs)} pairs. The source runs down and the target across.")
        page.write(f' <span class="link">■</span> is a link.{_GOLD_KEY if gold else ""}</p>\n')
        for index in range(shown):
            reference = gold[index] if index < len(gold) else GoldLinks(())
            page.writelines(_grid(index + 1, pairs[index], set(links[index]), reference))
        page.write("</html>\n")


def _grid(number: int, pair: "Pair", links: set[Link], gold: GoldLinks) -> Iterator[str]:
    source, target = pair
    if not links and not gold.sure:
        yield f"<p>Pair {number} has no links.</p>\n"
        return
    yield f"<table><caption>Pair {number}</caption>\n<thead><tr><td></td>"
    yield from (f'<th scope="col"><span>{escape(word)}</span></th>' for word in target)
    yield "</tr></thead><tbody>\n"
    for i, word in enumerate(source):
        yield f'<tr><th scope="row">{escape(word)}</th>'
        for j, other in enumerate(target):
            kind = "sure" if (i, j) in gold.sure else "possible" if (i, j) in gold.possible else ""
            if (i, j) in links:
                title = escape(f"{word} – {other}")
                yield f'<td class="{f"link {kind}".strip()}" title="{title}">■</td>'
            else:
                yield f'<td class="{kind}"></td>' if kind else "<td></td>"
        yield "</tr>\n"
    yield "</tbody></table>\n"


def write_lexicon(entries: Iterable["LexiconEntry"], path: str | Path) -> None:
    """Write a lexicon as tab-separated columns under a header line, safe for a spreadsheet."""
    with atomic_write(path) as file:
        file.write("source\ttarget\tlinks\ttarget_given_source\tsource_given_target\n")
        for source, target, links, forward, reverse in entries:
            cells = source, target, f"{links:.2f}", f"{forward:.4g}", f"{reverse:.4g}"
            file.write(format_row(cells) + "\n")
