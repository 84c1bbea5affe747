"""The words of a Doc as columns, read and written through arrays."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from itertools import compress, filterfalse, pairwise
from typing import Any, Literal

import numpy as np
from spacy.attrs import DEP, HEAD, IDX, LEMMA, MORPH, ORTH, POS, SENT_START, SPACY, TAG
from spacy.tokens import Doc

from nlpkit._spacing import is_blank
from nlpkit.docs._columns import POS_IDS, decode
from nlpkit.docs._extras import SENTENCE_STARTS, Extras, extras_by_offset, token_key, user_data
from nlpkit.docs._feats import from_morph, to_morph
from nlpkit.docs._layout import LAYOUT, refit
from nlpkit.passage import check_length
from nlpkit.sentence import MISSING

Column = Literal["lemmas", "upos", "xpos", "feats", "deprels"]

_ATTRS = {"lemmas": LEMMA, "upos": POS, "xpos": TAG, "feats": MORPH, "deprels": DEP}
_OF_THE_TREE = frozenset(("deps", "empty_nodes", "deprel", "own_head", "own_label"))
# What spaCy's own parser calls UD's `root`. A treebank may have the same label, and then keeps it.
_SPACY_ROOT = "ROOT"


def set_sentence_starts(doc: Doc, positions: Sequence[int]) -> None:
    """Start a sentence at the first token and at `positions`, and nowhere else."""
    if len(doc):
        flags: Any = np.full(len(doc), -1, dtype=np.int64)
        flags[[0, *positions]] = 1
        doc.from_array([SENT_START], flags.view(np.uint64))


def blank_forms(forms: Iterable[str]) -> set[str]:
    return {form for form in filterfalse(str.isalnum, {*forms}) if is_blank(form)}


def _encode(values: Sequence[str], keys: Mapping[str, int]) -> Any:
    return np.fromiter(map(keys.__getitem__, values), np.uint64, len(values))


def _among(values: Sequence[str], wanted: set[str]) -> dict[int, str]:
    return {word: value for word, value in enumerate(values) if value in wanted} if wanted else {}


class Words:
    """A view of a Doc without its whitespace tokens.

    `forms` has one item a word, `indices` each word's place in the Doc, and `bounds` each
    sentence's range of words. A Doc without sentence boundaries is one sentence.
    """

    def __init__(self, doc: Doc) -> None:
        self.doc = doc
        if LAYOUT in user_data(doc):
            refit(doc)
        data = user_data(doc)
        orths, offsets, flags = doc.to_array([ORTH, IDX, SENT_START]).T
        self._texts = decode(doc.vocab.strings, ORTH, orths)
        by_offset = extras_by_offset(doc) if data else {}
        starts = data.get(SENTENCE_STARTS) or offsets[flags == 1].tolist()
        self.indices: Sequence[int] = range(len(doc))
        self.forms: list[str] = list(self._texts)
        self._rows: Any = slice(None)
        if spaces := blank_forms(self._texts):
            blanks = [index for index, text in enumerate(self._texts) if text in spaces]
            self._rows = np.ones(len(doc), dtype=bool)
            self._rows[blanks] = [
                "form" in by_offset.get(at, ()) for at in offsets[blanks].tolist()
            ]
            self.indices = np.flatnonzero(self._rows).tolist()
            self.forms = list(compress(self._texts, self._rows.tolist()))
        self._offsets: list[int] = offsets[self._rows].tolist()

        self._extras: dict[int, Extras] = {}
        if by_offset:
            self._record_layout()
            for word, offset in enumerate(self._offsets):
                if extras := by_offset.get(offset):
                    self._extras[word] = extras
                    self.forms[word] = extras.get("form", self.forms[word])

        edges = {0, len(self.forms), *[bisect_left(self._offsets, start) for start in starts]}
        self.bounds: list[tuple[int, int]] = list(pairwise(sorted(edges)))

    def __len__(self) -> int:
        return len(self.forms)

    def by_sentence(self, column: list[str]) -> list[list[str]]:
        """A column, cut into one list a sentence."""
        return [column[start:end] for start, end in self.bounds]

    def check_lengths(self) -> None:
        """Refuse a sentence that is too long for the models, by name."""
        for start, end in self.bounds:
            check_length(self.forms[start:end], self._extras.get(start, {}).get("comments", ()))

    def _spacing(self) -> tuple[str, list[str]]:
        """The whitespace before the first word, and that after each."""
        after = [" " if space else "" for space in self.doc.to_array(SPACY).tolist()]
        if len(self) == len(after):
            return "", after
        gaps, words = [""], set(self.indices)
        for index, text in enumerate(self._texts):
            if index in words:
                gaps.append(after[index])
            else:
                gaps[-1] += text + after[index]
        return gaps[0], gaps[1:]

    def column(self, name: Column) -> list[str]:
        """One column as CoNLL-U would hold it, with `_` where it is missing."""
        keys = self._keys(_ATTRS[name])
        values = decode(self.doc.vocab.strings, _ATTRS[name], keys)
        if name == "deprels" and _SPACY_ROOT in values:
            self._respell_roots(values)
        # A stored column holds only until something else annotates the token.
        for word, extras in self._extras.items():
            if name == "feats" and "feats" in extras:
                if self._morph_key(extras["feats"]) == int(keys[word]):
                    values[word] = extras["feats"]
            elif name in ("upos", "deprels") and not keys[word]:
                values[word] = extras.get("upos" if name == "upos" else "deprel", MISSING)
        return values

    def _respell_roots(self, labels: list[str]) -> None:
        # Docs stored before `own_label` existed show a scheme of their own only by its capitals.
        if all(label == label.lower() for label in {*labels} - {_SPACY_ROOT}):
            for word, label in enumerate(labels):
                if label == _SPACY_ROOT and "own_label" not in self._extras.get(word, ()):
                    labels[word] = "root"

    def misc(self, name: str) -> list[str | None]:
        """Each word's value for the MISC item `name=value`, or None where it has none."""
        values: list[str | None] = [None] * len(self)
        for word, extras in self._extras.items():
            for item in (*extras.get("misc", "").split("|"), *extras.get("items", ())):
                if item.startswith(f"{name}="):
                    values[word] = item[len(name) + 1 :]
        return values

    def set_misc(self, name: str, values: Sequence[str | None]) -> None:
        """Set the MISC item `name` on each word, or remove it with None. Other items stay."""

        def others(items: Iterable[str]) -> list[str]:
            return [item for item in items if not item.startswith(f"{name}=")]

        given, added = {}, {}
        for word, value in enumerate(values):
            extras = self._extras.get(word, {})
            if kept := others(extras["misc"].split("|") if "misc" in extras else ()):
                given[word] = "|".join(kept)
            new = [] if value is None else [f"{name}={value}"]
            if items := others(extras.get("items", ())) + new:
                added[word] = items
        self._keep("misc", given)
        self._keep("items", added)

    @property
    def heads(self) -> list[int | None]:
        """Each word's head within its sentence, from 1; 0 for a root and None where unknown."""
        steps, labels = self.doc.to_array([HEAD, DEP]).view(np.int64).T
        if not len(self) or not np.count_nonzero(labels):
            return [None] * len(self)
        words = np.arange(len(self))
        word_at = np.full(len(steps), -1)
        word_at[self._rows] = words
        targets = word_at[(np.arange(len(steps)) + steps)[self._rows]]
        starts, ends = self._bounds_by_word()
        heads: list[int | None] = np.where(targets == words, 0, targets - starts + 1).tolist()
        for word, extras in self._extras.items():
            if "own_head" in extras and heads[word] == 0:
                heads[word] = word - int(starts[word]) + 1
        unknown = (labels[self._rows] == 0) | (targets < starts) | (targets >= ends)
        for word in unknown.nonzero()[0].tolist():
            heads[word] = None
        return heads

    def _bounds_by_word(self) -> Any:
        sizes = [end - start for start, end in self.bounds]
        return np.array(self.bounds).repeat(sizes, axis=0).T

    def set(
        self,
        *,
        lemmas: Sequence[str] | None = None,
        upos: Sequence[str] | None = None,
        xpos: Sequence[str] | None = None,
        feats: Sequence[str] | None = None,
    ) -> None:
        """Write the given columns, one item a word."""
        strings = self.doc.vocab.strings
        columns: dict[int, Any] = {}
        for attr, values in ((LEMMA, lemmas), (TAG, xpos)):
            if values is not None:
                types = {*values} - {MISSING}
                keys = dict(zip(types, map(strings.add, types), strict=True)) | {MISSING: 0}
                columns[attr] = _encode(values, keys)
        if upos is not None:
            foreign = {*upos} - POS_IDS.keys() - {MISSING}
            keys = POS_IDS | dict.fromkeys([MISSING, *foreign], 0)
            columns[POS] = _encode(upos, keys)
            self._keep("upos", _among(upos, foreign))
        if feats is not None:
            keys = {value: self._morph_key(value) for value in {*feats}}
            altered = {value for value, key in keys.items() if from_morph(strings[key]) != value}
            columns[MORPH] = _encode(feats, keys)
            self._keep("feats", _among(feats, altered))
        if not columns or not len(self.doc):
            return
        table: Any = np.array(list(columns.values())).T
        if len(self) < len(self.doc):
            words, table = table, self.doc.to_array(list(columns)).reshape(len(self.doc), -1)
            if upos is not None:
                table[:, list(columns).index(POS)] = POS_IDS["SPACE"]
            table[self._rows] = words
        self.doc.from_array(list(columns), table)

    def set_tree(self, heads: Sequence[int | None], deprels: Sequence[str]) -> None:
        """Write heads, as `heads` gives them, and labels. The sentences stay as they are.

        DEPS and empty nodes are dropped, since they would contradict the new tree.
        """
        for word, extras in self._extras.items():
            if not _OF_THE_TREE.isdisjoint(extras):
                kept = {key: value for key, value in extras.items() if key not in _OF_THE_TREE}
                self._extras[word] = user_data(self.doc)[token_key(self._offsets[word])] = kept
        self._write_tree(heads, deprels)

    def _write_tree(self, heads: Sequence[int | None], deprels: Sequence[str]) -> None:
        if not len(self):
            return
        doc, indices = self.doc, self.indices
        steps, labels = [0] * len(doc), [0] * len(doc)
        keys = {label: doc.vocab.strings.add(label) for label in {*deprels}}
        unattached: dict[int, str] = {}
        own_heads: dict[int, bool] = {}
        one_tree_each = True
        for start, end in self.bounds:
            one_tree_each &= heads[start:end].count(0) == 1 and None not in heads[start:end]
            for word in range(start, end):
                head, index = heads[word], indices[word]
                if head is not None:
                    steps[index] = indices[start + head - 1] - index if head else 0
                    labels[index] = keys[deprels[word]]
                    if head and not steps[index]:
                        own_heads[word] = True
                elif deprels[word] != MISSING:
                    unattached[word] = deprels[word]
        if len(self) < len(doc) and any(labels):
            # Whitespace hangs on its neighbour, or spaCy would make a sentence of it.
            for index in np.flatnonzero(~self._rows).tolist():
                steps[index] = indices[max(bisect_left(indices, index) - 1, 0)] - index
                labels[index] = doc.vocab.strings.add("dep")
        table: Any = np.empty((2, len(doc)), dtype=np.uint64)
        table[0], table[1] = np.array(steps, dtype=np.int64).view(np.uint64), labels
        doc.from_array([HEAD, DEP], table.T)
        if unattached or own_heads:
            self._keep("deprel", unattached)
            self._keep("own_head", own_heads)

        if _SPACY_ROOT in keys:
            self._keep("own_label", dict.fromkeys(_among(deprels, {_SPACY_ROOT}), True))
        starts = [0, *(indices[start] for start, _ in self.bounds[1:])]
        user_data(doc).pop(SENTENCE_STARTS, None)
        if (
            own_heads
            or not one_tree_each
            or np.flatnonzero(doc.to_array(SENT_START) == 1).tolist() != starts
        ):
            set_sentence_starts(doc, starts)
            user_data(doc)[SENTENCE_STARTS] = [self._offsets[start] for start, _ in self.bounds]

    def _record_layout(self) -> None:
        if LAYOUT not in user_data(self.doc):
            refit(self.doc)

    def _keys(self, attr: int) -> Any:
        return self.doc.to_array(attr)[self._rows]

    def _morph_key(self, feats: str) -> int:
        return int(self.doc.vocab.morphology.add(to_morph(feats)))

    def _keep(self, key: str, values: Mapping[int, object]) -> None:
        """Store `key` on the words in `values`, and on no other."""
        if values:
            self._record_layout()
        elif not self._extras:
            return
        # Copies of a Doc may share these dicts, so they are replaced and never changed.
        for word in {word for word, old in self._extras.items() if key in old} | values.keys():
            extras = {name: old for name, old in self._extras.get(word, {}).items() if name != key}
            if word in values:
                extras[key] = values[word]
            self._extras[word] = user_data(self.doc)[token_key(self._offsets[word])] = extras
