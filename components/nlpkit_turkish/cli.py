"""`nlpkit train-ig`."""

from dataclasses import fields
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from nlpkit import ConfigError, InputError, options

__all__: list[str] = []


def train_ig(
    treebank: Annotated[Path, Argument(help="CoNLL-U or CoNLL-X with IG rows, or METU XML.")],
    output: options.OutputFolder,
    dev: Annotated[Path | None, Option(metavar="FILE", help="Chooses the best epoch.")] = None,
    parser: Annotated[str, Option(metavar="unlexicalised|neural")] = "unlexicalised",
    parser_only: Annotated[
        bool, Option("--parser-only", help="Train nothing else; run it with --keep tags.")
    ] = False,
    items: Annotated[
        list[str] | None,
        Option("--set", metavar="KEY=VALUE", help="As in hr=1, words=none or tagger.epochs=8."),
    ] = None,
    encoding: options.Encoding = None,
) -> None:
    """Train a pipeline on a treebank of inflectional groups."""
    import nlpkit
    from nlpkit.cards import Card
    from nlpkit.files import check_folder
    from nlpkit.progress import note
    from nlpkit.registry import choices
    from nlpkit.settings import command_line, read_settings
    from nlpkit_turkish.groups import notes_of
    from nlpkit_turkish.treebank import read_treebank
    from nlpkit_turkish.unlexicalised import Settings, UnlexicalisedParser

    own = {"unlexicalised": [*(f.name for f in fields(Settings)), "tagset"], "neural": ["words"]}
    if parser not in own:
        raise ConfigError(f"--parser cannot be '{parser}'; {choices(parser, own)}")
    check_folder(output, [treebank, *filter(None, [dev])])
    given = read_settings(None, items or ())
    of_parser = {key: value for key, value in given.items() if key in own[parser]}
    of_networks = {key: value for key, value in given.items() if key not in of_parser}
    train = read_treebank(treebank, encoding=encoding)
    held_out = read_treebank(dev, encoding=encoding) if dev else []
    stems = [stem for sentence in train for word in notes_of(sentence) for stem in word.stems or ()]
    if not stems:
        raise InputError(f"{treebank}: no word has several IGs; for such data use `nlpkit train`")
    if not parser_only and not all(stem.form for stem in stems):
        note(f"{treebank} does not give the letters of its IGs, so only a parser is trained")
        parser_only = True

    if parser == "neural" or not parser_only:
        from nlpkit_turkish import training

        networks = training.Options().updated(of_networks)
    else:
        for key in of_networks:
            raise ConfigError(f"unknown setting '{key}'; {choices(key, own[parser])}")
    if parser == "neural":
        stored = training.train_parser(train, held_out, networks.parser, **of_parser)
    else:
        tagset = str(of_parser.pop("tagset")) if "tagset" in of_parser else None
        stored = UnlexicalisedParser.train(train, Settings(**of_parser), tagset=tagset).to_stored()
    steps: dict[str, Any] = {}
    if not parser_only:
        for name, model in training.train_morphology(train, held_out, networks).items():
            factory = "nlpkit_tokenizer" if name == "tokenizer" else f"nlpkit_ig_{name}"
            steps[name] = {"factory": factory, "model": model}
    steps["parser"] = {"factory": f"nlpkit_ig_{parser}_parser", "model": stored}

    arguments = ["train-ig", treebank, "-o", output, "--parser", parser]
    arguments += ["--dev", dev] * (dev is not None) + ["--parser-only"] * parser_only
    arguments += ["--encoding", encoding] * bool(encoding)
    card = Card(
        title="A pipeline over inflectional groups",
        summary=f"Components: {', '.join(steps)} ({parser}).",
        data=[treebank],
        command=command_line(arguments, given),
    )
    nlpkit.save(steps, output, lang="tr", card=card)
    if held_out and parser == "neural" and not parser_only:
        from nlpkit_parse.confidence import calibrate

        calibrate(nlp := nlpkit.load(output), held_out)
        nlpkit.save(nlp, output, card=card)
