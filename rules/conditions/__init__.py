"""The conditions of rules: parsing them, computing them, and telling whether they can be true."""
