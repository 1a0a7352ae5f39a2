"""Two years through `serve`, starting from a database that an earlier release wrote."""
