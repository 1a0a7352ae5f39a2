"""The daily job, from reading the sources to filling the outbox."""
