"""Pretrained multilingual encoders, behind the encoder contract."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from nlpkit_pretrained._coverage import subwords_a_word

__all__ = ["subwords_a_word"]


def __getattr__(name: str) -> Any:
    """Every command imports this package, and few of them need numpy or onnxruntime."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from nlpkit_pretrained import _coverage

    return getattr(_coverage, name)
