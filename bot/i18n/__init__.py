"""Languages. Every sentence that the bot says in chat is in `locales/`."""
