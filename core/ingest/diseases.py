"""Tables that hold several diseases."""

import re


def dataset_name(disease: str) -> str:
    """The name of a disease's dataset: one word, so that it can be typed in a chat command."""
    return "-".join(re.findall(r"[^\W_]+", disease.casefold()))
