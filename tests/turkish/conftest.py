from pathlib import Path

import pytest

from nlpkit.sentence import Sentence
from nlpkit_turkish.analyses import parse_analysis
from nlpkit_turkish.groups import set_groups


@pytest.fixture(scope="session")
def samples():
    return Path(__file__).parent / "samples"


@pytest.fixture(scope="session")
def analysed():
    """Makes a sentence of analyses; each word is spelt as its root."""

    def make(*analyses):
        sentence = Sentence([analysis.split("+")[0] for analysis in analyses])
        for index, analysis in enumerate(analyses):
            set_groups(sentence, index, parse_analysis(analysis, sentence.forms[index]))
        return sentence

    return make
