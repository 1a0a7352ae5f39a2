"""The sections and pages of an epidemic, which is judged by its EPG."""
