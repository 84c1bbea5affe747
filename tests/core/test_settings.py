"""A plugin's options are checked by their annotations."""

from dataclasses import dataclass
from typing import Literal

import pytest

from nlpkit import ConfigError
from nlpkit.settings import Count, Positive, Share, check_fields, with_settings


@dataclass(frozen=True)
class Options:
    epochs: Positive = 1
    seed: Count = 0
    dropout: Share = 0.5
    tags: Literal["msd", "pos"] = "msd"
    lengths: tuple[Positive, ...] = (3,)
    quick: bool = False

    def __post_init__(self):
        check_fields(self)


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("epochs", 0, "greater than or equal to 1"),
        ("epochs", True, "integer"),
        ("epochs", "3", "integer"),
        ("epochs", 2.5, "integer"),
        ("seed", -1, "greater than or equal to 0"),
        ("dropout", 1.5, "from 0 to 1"),
        ("dropout", float("nan"), "from 0 to 1"),
        ("tags", "upos", "'msd' or 'pos'"),
        ("lengths", [3, 0], "greater than or equal to 1"),
        ("quick", "no", "boolean"),
    ],
)
def test_a_wrong_value_is_named(name, value, cause):
    with pytest.raises(ConfigError, match=rf"^parser\.{name} = .*{cause}"):
        with_settings(Options(), {name: value}, prefix="parser.")


def test_values_take_the_type_of_their_field():
    changed = with_settings(Options(), {"lengths": [2, 4], "epochs": 2.0})
    assert changed == Options(epochs=2, lengths=(2, 4))
    assert type(changed.epochs) is int


def test_an_unknown_setting_gets_the_nearest():
    with pytest.raises(ConfigError, match=r"did you mean 'parser\.epochs'"):
        with_settings(Options(), {"epoch": 2}, prefix="parser.")
