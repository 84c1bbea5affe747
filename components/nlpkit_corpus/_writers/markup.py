"""Users' text inside XML."""

import re

_FORBIDDEN = r"\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff"
_SPECIAL = re.compile(rf'[&<>"\t\n\r{_FORBIDDEN}]')
_REFERENCES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_REFERENCES |= {character: f"&#{ord(character)};" for character in "\t\n\r"}


def escape(text: str) -> str:
    """For content or an attribute. A control character that XML cannot hold becomes U+FFFD."""
    return _SPECIAL.sub(lambda match: _REFERENCES.get(match[0], "\ufffd"), text)
