"""Finds plugins, checks what they give, and builds the catalogue from what passes."""
