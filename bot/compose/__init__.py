"""From figures to messages: what is said, in which order, and with which chart."""
