"""Reads request bodies within their limits, chunked ones too."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import IO, Any

from flask import request
from werkzeug.formparser import FormDataParser

from weisbach.errors import InputError, LimitError, UnreadableError
from weisbach.settings import MIB

MAX_JSON_BYTES = 2 * MIB
MAX_FORM_PARTS = 50
READING = "weisbach.reading"


@dataclass
class Upload:
    file: IO[bytes]
    size: int
    declared_json: bool
    fields: list[tuple[str, str]]
    """The other fields of a form."""


def spool() -> IO[bytes]:
    return tempfile.SpooledTemporaryFile(max_size=8 * MIB)


def chunks(environ: dict[str, Any], limit: int) -> Iterator[bytes]:
    """Flask would cut a chunked body short at its limit, and a table would lose rows."""
    declared = environ.get("CONTENT_LENGTH", "")
    expected = int(declared) if declared.isdecimal() else None
    if expected is None and not environ.get("wsgi.input_terminated"):
        return
    if (expected or 0) > limit:
        raise _too_large(limit)
    wanted, size = limit + 1 if expected is None else expected, 0
    environ[READING] = True
    try:
        while size < wanted and (chunk := environ["wsgi.input"].read(min(wanted - size, MIB))):
            size += len(chunk)
            yield chunk
    except Exception:  # each server has its own exceptions for broken chunks
        size, expected = 0, 1
    environ[READING] = False
    if size > limit:
        raise _too_large(limit)
    if size < (expected or 0):
        raise UnreadableError("body", "ended early or is badly chunked; send it again.")


def _too_large(limit: int) -> LimitError:
    return LimitError("body", f"is over this route's limit of {limit:,} bytes; split it.")


@contextmanager
def receive_upload(limit: int) -> Iterator[Upload]:
    """The body, or the one file of a form."""
    with spool() as body:
        for chunk in chunks(request.environ, limit):
            body.write(chunk)
        if request.mimetype != "multipart/form-data":
            yield Upload(body, body.tell(), request.is_json, [])
            return
        with spool() as file:
            fields = _unpack_form(body, file)
            yield Upload(file, file.tell(), False, fields)


def _unpack_form(body: IO[bytes], into: IO[bytes]) -> list[tuple[str, str]]:
    size = body.tell()
    body.seek(0)
    parser = FormDataParser(max_form_parts=MAX_FORM_PARTS, max_form_memory_size=MIB, silent=False)
    try:
        _, form, files = parser.parse(body, request.mimetype, size, dict(request.mimetype_params))
    except ValueError:
        raise UnreadableError("body", "is a broken form; send it as `curl -F file=@x`.") from None
    uploads = [upload for _, upload in files.items(multi=True)]
    try:
        if len(uploads) != 1:
            raise InputError("file", "give exactly one file, as in `curl -F file=@points.csv`.")
        shutil.copyfileobj(uploads[0].stream, into)
    finally:
        for upload in uploads:
            upload.close()
    return [(name, value) for name, value in form.items(multi=True) if value]
