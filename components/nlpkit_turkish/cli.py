"""`nlpkit train-ig`."""

from typing import Annotated, Any

from typer import Argument, Option

from nlpkit import ConfigError, InputError


def train_ig(
    treebank: Annotated[str, Argument(help="CoNLL-U or CoNLL-X with IG rows, or METU XML.")],
    output: Annotated[str, Option("--output", "-o", metavar="FOLDER", help="The pipeline.")],
    dev: Annotated[str | None, Option(metavar="FILE", help="Chooses the best epoch.")] = None,
    parser: Annotated[str, Option(metavar="unlexicalised|neural")] = "unlexicalised",
    parser_only: Annotated[
        bool, Option("--parser-only", help="Train nothing else; run it with --keep tags.")
    ] = False,
    model: Annotated[int, Option(help="Unlexicalised: the paper's Model 1, 2 or 3.")] = 3,
    dl: Annotated[int, Option(help="Unlexicalised: context left of the dependent.")] = 1,
    dr: Annotated[int, Option(help="Unlexicalised: context right of the dependent.")] = 1,
    hl: Annotated[int, Option(help="Unlexicalised: context left of the head.")] = 0,
    hr: Annotated[int, Option(help="Unlexicalised: context right of the head.")] = 0,
    tagset: Annotated[
        str | None, Option(metavar="NAME|FILE", help="Unlexicalised: metu, twt or a table.")
    ] = None,
    words: Annotated[
        str, Option(metavar="roots|forms|none", help="Neural: what it reads besides tags.")
    ] = "roots",
    epochs: Annotated[int | None, Option(help="For every neural model.")] = None,
    encoding: Annotated[str | None, Option(metavar="NAME", help="Where it cannot be told.")] = None,
) -> None:
    """Train a pipeline on a treebank of inflectional groups."""
    import nlpkit
    from nlpkit.cards import Card
    from nlpkit.files import atomic_folder
    from nlpkit.progress import note
    from nlpkit_turkish.groups import notes_of
    from nlpkit_turkish.neural import check_view
    from nlpkit_turkish.treebank import read_treebank
    from nlpkit_turkish.unlexicalised import Settings, UnlexicalisedParser

    if parser not in ("unlexicalised", "neural"):
        raise ConfigError(f"--parser cannot be '{parser}'; choose from unlexicalised, neural")
    check_view(words)
    settings = Settings(model=model, dl=dl, dr=dr, hl=hl, hr=hr)
    train = read_treebank(treebank, encoding=encoding)
    held_out = read_treebank(dev, encoding=encoding) if dev else []
    stems = [stem for sentence in train for word in notes_of(sentence) for stem in word.stems or ()]
    if not stems:
        raise InputError(f"{treebank}: no word has several IGs; for such data use `nlpkit train`")
    if not parser_only and not all(stem.form for stem in stems):
        note(f"{treebank} does not give the letters of its IGs, so only a parser is trained")
        parser_only = True

    # Entered first, so that an unusable output folder is refused before the training.
    with atomic_folder(output) as folder:
        if parser == "neural":
            from nlpkit_turkish.training import ParserOptions, train_parser

            options = ParserOptions() if epochs is None else ParserOptions(epochs=epochs)
            stored = train_parser(train, held_out, options, words=words)
        else:
            stored = UnlexicalisedParser.train(train, settings, tagset=tagset).to_stored()
        steps: dict[str, Any] = {}
        if not parser_only:
            from nlpkit_turkish.training import train_morphology

            for name, trained in train_morphology(train, held_out, epochs=epochs).items():
                factory = "nlpkit_tokenizer" if name == "tokenizer" else f"nlpkit_ig_{name}"
                steps[name] = {"factory": factory, "model": trained}
        steps["parser"] = {"factory": f"nlpkit_ig_{parser}_parser", "model": stored}
        card = Card(
            title="A pipeline over inflectional groups",
            summary=f"Trained by `nlpkit train-ig`: {', '.join(steps)} ({parser}).",
            data=[treebank],
        )
        nlpkit.save(steps, folder, lang="tr", card=card)
