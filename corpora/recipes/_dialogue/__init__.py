"""Made-up sentences and verb forms, in the persons and moods that published prose hardly has.

The tagged Slovene text has about 25 verbs in the first person dual and as many singular
imperatives, too few to learn from. The forms here are made by model-written rules.
"""

from corpora.recipes._dialogue.sentences import dialogue, verb_forms

__all__ = ["dialogue", "verb_forms"]
