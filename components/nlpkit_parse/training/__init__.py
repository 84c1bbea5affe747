"""Trainers. Each takes sentences and returns a `StoredModel`; they need the `train` extra."""

from importlib.util import find_spec

from nlpkit import PluginError

if not (find_spec("torch") and find_spec("onnx")):
    raise PluginError("training needs torch and onnx: in nlpkit's folder, pip install '.[train]'")

from nlpkit_parse.training.distillation import STUDENT, distil, label_text, train_student
from nlpkit_parse.training.joint import train_joint
from nlpkit_parse.training.lemmatizer import train_lemmatizer
from nlpkit_parse.training.networks import Channel, Example, Network, Task
from nlpkit_parse.training.options import (
    JointOptions,
    ParserOptions,
    SegmenterOptions,
    Source,
    TaggerOptions,
    TokenizerOptions,
)
from nlpkit_parse.training.parser import train_parser
from nlpkit_parse.training.pipeline import PipelineOptions, hold_out, tagged_by, train_pipeline
from nlpkit_parse.training.retraining import retrain, with_silver
from nlpkit_parse.training.segmenter import train_segmenter
from nlpkit_parse.training.tagger import train_tagger
from nlpkit_parse.training.tokenizer import train_tokenizer

__all__ = [
    "STUDENT",
    "Channel",
    "Example",
    "JointOptions",
    "Network",
    "ParserOptions",
    "PipelineOptions",
    "SegmenterOptions",
    "Source",
    "TaggerOptions",
    "Task",
    "TokenizerOptions",
    "distil",
    "hold_out",
    "label_text",
    "retrain",
    "tagged_by",
    "train_joint",
    "train_lemmatizer",
    "train_parser",
    "train_pipeline",
    "train_segmenter",
    "train_student",
    "train_tagger",
    "train_tokenizer",
    "with_silver",
]
