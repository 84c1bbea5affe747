"""From a name, a config or a folder to a running spaCy pipeline, and back."""
