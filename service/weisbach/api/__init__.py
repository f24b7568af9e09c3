"""The HTTP service."""

from weisbach.api.app import create_app

__all__ = ["create_app"]
