"""The Python API. It runs the same code as the service, so it gives the same numbers."""
