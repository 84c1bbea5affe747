"""The error family. A message gives the place, the cause and, where there are some, the choices."""


class NlpkitError(Exception):
    """Any failure that a user can put right. The command line prints it without a traceback."""


class InputError(NlpkitError):
    """A file, a text or a Doc cannot be used as given."""


class ConfigError(NlpkitError):
    """A pipeline config, an option or a rule file is wrong."""


class ModelError(NlpkitError):
    """A stored model is missing, damaged or from a newer release."""


class PluginError(NlpkitError):
    """A plugin breaks the rules of the host, or lacks something that it depends on."""
