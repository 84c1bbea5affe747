"""What the suites share with studies and recipes: commands, their files, and translation scores."""

from nlpkit_bench._commands import conllu_file, nlpkit_command, text_lines, trees
from nlpkit_bench._translation_scores import MEASURES, translation_scores

__all__ = ["MEASURES", "conllu_file", "nlpkit_command", "text_lines", "translation_scores", "trees"]
