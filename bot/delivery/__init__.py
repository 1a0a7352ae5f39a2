"""Sending what is in the outbox, at the pace that each platform allows."""
