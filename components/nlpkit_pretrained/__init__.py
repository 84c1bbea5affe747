"""Pretrained multilingual encoders, behind the encoder contract."""
