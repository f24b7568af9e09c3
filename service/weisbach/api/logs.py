"""One JSON object to a line, on standard error."""

import logging
import sys
from contextlib import suppress
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

import orjson

from weisbach.settings import Settings

request_id: ContextVar[str | None] = ContextVar("request_id", default=None)


class JsonLog(logging.Handler):
    """Also a logging handler, so that gunicorn's and Flask's lines take the same form."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings.log_level.upper())
        self._secrets = [key.get_secret_value() for key in settings.api_keys]

    def write(self, level: int, message: str, **fields: Any) -> None:
        if level < self.level:
            return
        line = {
            "time": datetime.now(UTC),
            "level": logging.getLevelName(level).lower(),
            "message": message,
            "request_id": request_id.get(),
            **fields,
        }
        # A client can put its key anywhere, such as in the path.
        for secret in self._secrets:
            for name, value in line.items():
                if isinstance(value, str) and secret in value:
                    line[name] = value.replace(secret, "[key]")
        with suppress(OSError, ValueError, TypeError):  # a lost log line must not fail a request
            sys.stderr.write(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE).decode())

    def emit(self, record: logging.LogRecord) -> None:
        text = self.format(record).encode(errors="replace").decode()
        self.write(record.levelno, text, logger=record.name)
