"""The SQLite file. Functions take a connection; callers decide what commits together."""
