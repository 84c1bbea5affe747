"""Transfer between pairs of languages, with gold tokens, own tags and no target annotation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from nlpkit import ConfigError, InputError, ModelError, PluginError
from nlpkit.bench import Run
from nlpkit.corpora import find
from nlpkit.evaluation import figures
from nlpkit.registry import choices
from nlpkit.sentence import Sentence
from nlpkit.storage import StoredModel
from nlpkit_bench._commands import text_lines, trees
from nlpkit_parse.lemmatizer import Lemmatizer
from nlpkit_parse.parser import ParserComponent
from nlpkit_parse.tagger import TaggerComponent
from nlpkit_parse.training import Source, train_parser, train_tagger
from nlpkit_transfer.options import TransferData, TransferOptions, within
from nlpkit_transfer.recipe import Stages
from nlpkit_transfer.teaching import EncoderTransfer, label

_TOY = {"epochs": 1, "min_steps": 0, "hidden": 14, "layers": 1, "width": 16, "methods": "bitext"}
_IN_UD_FOLDER = ("hr", "sl", "tr")
_COLUMNS = (
    *("Pair", "Target data", "Direct UAS", "Direct LAS", "Unadapted UAS", "Unadapted LAS"),
    *("UPOS", "Lemmas", "UAS", "LAS"),
)
_NOTE = (
    "Direct is a small tagger and parser of the source treebank. Unadapted is the teacher before "
    "it has seen target data. The last four columns are the teacher after that, or its student."
)


@dataclass(frozen=True)
class _Pair:
    """`raw` is a file of target text, or a treebank whose text alone is used."""

    source: str
    target: str
    bitext: bool = True
    raw: str = ""
    student: bool = False


_PAIRS = {
    "hr": _Pair("hr", "hr", bitext=False),
    "hr-sl": _Pair("hr", "sl"),
    "hr-mk": _Pair("hr", "mk", bitext=False),
    "cs-sk": _Pair("cs", "sk"),
    "cs-hsb": _Pair("cs", "hsb", bitext=False, raw="pairs/hsb-dev.conllu"),
    "nn-fo": _Pair("nn", "fo"),
    "tr-kk": _Pair("tr", "kk"),
    "nl-af": _Pair("nl", "af"),
    "hr-sl-student": _Pair("hr", "sl", raw="raw/sl.txt", student=True),
}


@dataclass(frozen=True)
class Systems:
    encoder: str | None
    teachers: str | None
    direct: bool
    lemmas: bool


def score_pairs(run: Run, names: str | Sequence[str] | None, split: str, systems: Systems) -> None:
    names = names.replace(",", " ").split() if isinstance(names, str) else names or [*_PAIRS]
    for name in {*names} - {*_PAIRS}:
        raise ConfigError(f"unknown pair '{name}'; {choices(name, _PAIRS)}")
    row = run.table(f"Transfer, on {split}", *_COLUMNS, digits=1, note=_NOTE)
    for name in names:
        pair = _PAIRS[name]
        try:
            gold, data = trees(run, _treebank(pair.target, split)), _data(run, pair)
            scores = _scores(run, pair, data, gold, systems)
        except (InputError, ModelError, PluginError) as error:
            run.not_run(name, str(error))
            continue
        used = [*["bitext"] * pair.bitext, *["raw text"] * bool(pair.raw)]
        row(name, ", ".join(used) or "none", *scores)


def _treebank(lang: str, part: str) -> Path:
    return find(f"{'ud' if lang in _IN_UD_FOLDER else 'pairs'}/{lang}-{part}.conllu")


def _data(run: Run, pair: _Pair) -> TransferData:
    def lines(name: str) -> list[str]:
        if name.endswith(".conllu"):
            return [sentence.text for sentence in trees(run, find(name))]
        return text_lines(run, find(name))

    sides = [lines(f"parallel/train.{lang}") for lang in (pair.source, pair.target) if pair.bitext]
    return TransferData(
        source=[Source(trees(run, _treebank(pair.source, "train")), pair.source)],
        target_lang="xx" if pair.target == pair.source else pair.target,
        bitext=list(zip(*sides, strict=True)),
        raw=lines(pair.raw) if pair.raw else (),
    )


def _scores(
    run: Run, pair: _Pair, data: TransferData, gold: list[Sentence], systems: Systems
) -> list[float | None]:
    if run.toy and not systems.encoder:
        raise PluginError("at toy size it needs a small encoder: --set encoder=FOLDER")
    options = replace(TransferOptions.with_encoder(systems.encoder), distil=pair.student)
    options = options.updated({**(_TOY if run.toy else {}), "seed": run.seed})
    cache = (run.scratch if run.toy else run.cache) / "transfer"
    teachers = Path(systems.teachers) if systems.teachers else cache if run.toy else None
    transfer = EncoderTransfer(data, options, cache, teachers)

    def parsed(models: Mapping[str, StoredModel]) -> list[Sentence]:
        sentences = [Sentence(s.forms, misc=s.misc, multiwords=s.multiwords) for s in gold]
        label(models, sentences, data.target_lang)
        return sentences

    before = parsed(transfer.source_teacher)
    final = transfer.student if pair.student else transfer.teacher
    after = before if final is transfer.source_teacher else parsed(final)
    if systems.lemmas and transfer.lemmatizer:
        Lemmatizer(transfer.lemmatizer).lemmatize(after)
    direct = figures(gold, parsed(_direct(data, options, cache))) if systems.direct else {}
    unadapted, own = figures(gold, before), figures(gold, after)
    return [
        *(found.get(measure) for found in (direct, unadapted) for measure in ("UAS", "LAS")),
        *(own.get("UPOS"), own.get("Lemmas") if systems.lemmas else None, own["UAS"], own["LAS"]),
    ]


def _direct(data: TransferData, options: TransferOptions, cache: Path) -> dict[str, StoredModel]:
    """Networks with the settings of the student."""
    stages, source = Stages(cache), data.source
    tagger = within(options.tagger_budget, options.networks.tagger, source)
    parser = within(options.parser_budget, options.networks.parser, source)
    return {
        "tagger": stages.model(
            "direct tagger",
            [source, tagger],
            lambda checkpoint: train_tagger(source, (), tagger, checkpoint=checkpoint),
            of=TaggerComponent,
        ),
        "parser": stages.model(
            "direct parser",
            [source, parser],
            lambda checkpoint: train_parser(source, (), parser, checkpoint=checkpoint),
            of=ParserComponent,
        ),
    }
