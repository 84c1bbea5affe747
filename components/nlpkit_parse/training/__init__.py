"""Trainers. Each takes sentences and returns a `StoredModel`; they need the `train` extra."""

from importlib.util import find_spec

from nlpkit import PluginError

if not (find_spec("torch") and find_spec("onnx")):
    raise PluginError("training needs torch and onnx: in nlpkit's folder, pip install '.[train]'")

from nlpkit_parse.training.lemmatizer import train_lemmatizer
from nlpkit_parse.training.options import (
    ParserOptions,
    SegmenterOptions,
    Source,
    TaggerOptions,
    TokenizerOptions,
)
from nlpkit_parse.training.parser import train_parser
from nlpkit_parse.training.pipeline import PipelineOptions, hold_out, tagged_by, train_pipeline
from nlpkit_parse.training.segmenter import train_segmenter
from nlpkit_parse.training.tagger import train_tagger
from nlpkit_parse.training.tokenizer import train_tokenizer

__all__ = [
    "ParserOptions",
    "PipelineOptions",
    "SegmenterOptions",
    "Source",
    "TaggerOptions",
    "TokenizerOptions",
    "hold_out",
    "tagged_by",
    "train_lemmatizer",
    "train_parser",
    "train_pipeline",
    "train_segmenter",
    "train_tagger",
    "train_tokenizer",
]
