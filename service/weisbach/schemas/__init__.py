"""Requests: validated, converted to SI, and handed on. Answers are the dataclasses below them."""
