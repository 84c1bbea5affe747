"""The entry in the registry of encoders."""

from nlpkit_parse.encoders import EncoderSpec

__all__ = ["PRETRAINED"]

PRETRAINED = EncoderSpec(
    network="nlpkit_pretrained._network:PretrainedNetwork",
    encoder="nlpkit_pretrained._encoder:PretrainedEncoder",
)
