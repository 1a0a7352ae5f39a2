"""Which chat is owed which news. Nothing here words or sends a message."""
