"""Batches and evaluations: JSON, CSV, TSV and xlsx in, and any of them out."""
