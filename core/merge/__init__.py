"""From several sources to one set of counts."""
