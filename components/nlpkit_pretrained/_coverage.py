"""How well a pretrained model knows a language."""

from collections.abc import Iterable
from statistics import fmean

from nlpkit import InputError, ModelError
from nlpkit.spelling import Spelling
from nlpkit.storage import StoredModel
from nlpkit_parse.encoders import PRETRAINED, EncoderData
from nlpkit_pretrained._hub import TOKENIZER_FILES, model_folder
from nlpkit_pretrained._subwords import Subwords

_ANY_WINDOW = 512


def subwords_a_word(encoder: str | StoredModel, words: Iterable[str]) -> float:
    """The mean number of subwords in those of `words` that have a letter. Fewer is better known.

    `encoder` is a name on the hub, a folder, or the `encoder` model of a trained pipeline.
    """
    if isinstance(encoder, str):
        path = model_folder(encoder, TOKENIZER_FILES) / "tokenizer.json"
        if not path.is_file():
            raise ModelError(f"{encoder}: there is no tokenizer.json; give the trained encoder")
        subwords = Subwords(path.read_bytes(), Spelling(), _ANY_WINDOW, unknown=0)
    elif (data := EncoderData.from_files(encoder.files)).name == PRETRAINED:
        subwords = Subwords.from_data(data)
    else:
        raise ModelError(f"the encoder is {data.name}, which has no subwords")
    sizes = [len(subwords.of_word[word]) for word in words if any(map(str.isalpha, word))]
    if not sizes:
        raise InputError("the text has no word to count subwords in")
    return fmean(sizes)
