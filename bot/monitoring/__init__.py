"""How the bot is doing, and telling its admins and outside monitors."""
