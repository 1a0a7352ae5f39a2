"""epibell's `bot`: the command line, daily job, database, chat, charts and delivery."""

__all__: list[str] = []
