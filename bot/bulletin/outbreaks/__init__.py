"""The one bulletin of all the diseases that are watched for outbreaks."""
