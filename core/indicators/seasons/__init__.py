"""How a seasonal disease stands against its earlier seasons: its level, and where its wave is."""
