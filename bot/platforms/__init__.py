"""An adapter for each platform. It renders messages and classifies errors, and decides nothing."""
