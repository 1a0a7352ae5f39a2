"""The work of each command. Its options and help are declared in the `app` files."""
