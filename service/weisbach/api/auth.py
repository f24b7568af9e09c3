"""Optional bearer keys."""

import hashlib
import hmac

from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from weisbach.settings import Settings


class Keys:
    def __init__(self, settings: Settings) -> None:
        self._digests = [_digest(key.get_secret_value()) for key in settings.api_keys]

    def check(self, authorization: str) -> None:
        if not self._digests:
            return
        scheme, _, key = authorization.partition(" ")
        # Digests have one length, and all are compared, so the time taken reveals nothing.
        offered = _digest(key.strip())
        matches = sum(hmac.compare_digest(offered, digest) for digest in self._digests)
        if scheme.lower() != "bearer" or not matches:
            raise Unauthorized(
                "Send a valid key in the header `Authorization: Bearer KEY`.",
                www_authenticate=WWWAuthenticate("bearer"),
            )


def _digest(key: str) -> bytes:
    return hashlib.sha256(key.encode(errors="replace")).digest()
