"""The page's own words in another language."""

from functools import cache
from pathlib import Path

from designcheck.documents.yaml_reader import read_one_mapping

LANGUAGES = ("en", "fr")


@cache
def page_phrases(language: str) -> dict[str, str]:
    if language not in LANGUAGES[1:]:
        return {}
    path = Path(__file__).with_name(f"{language}.yaml")
    return {str(english): str(other) for english, other in read_one_mapping(path.read_bytes(), path.name).items()}
