"""Square charts for a phone's screen, drawn with matplotlib."""
