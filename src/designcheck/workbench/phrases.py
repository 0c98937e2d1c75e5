"""The page's own words in another language."""

from functools import cache
from pathlib import Path

from designcheck.documents.yaml_reader import read_one_mapping
from designcheck.notes.content.language import catalogue

LANGUAGES = ("en", "fr")


@cache
def page_phrases(language: str) -> dict[str, str]:
    if language not in LANGUAGES[1:]:
        return {}
    path = Path(__file__).with_name(f"{language}.yaml")
    own = read_one_mapping(path.read_bytes(), path.name)
    return catalogue(language) | {str(english): str(other) for english, other in own.items()}
