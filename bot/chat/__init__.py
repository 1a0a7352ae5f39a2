"""Chat commands, the same on every platform: a request comes in and a neutral reply goes out."""
