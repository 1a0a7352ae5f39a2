"""The text of a command that a button sends."""


def command_for(verb: str, region: str, dataset: str) -> str:
    """It names the dataset too, so that an old button still means the same once more datasets are added."""
    return f"/{verb} {region} {dataset}"
