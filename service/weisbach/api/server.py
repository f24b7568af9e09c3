"""Runs the app under gunicorn."""

import gc
import logging
import os
import shutil
import socket
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger

from weisbach.api.cpus import available_cpus
from weisbach.api.logs import JsonLog
from weisbach.api.metrics import SHARED_FOLDER_VARIABLE
from weisbach.errors import SetupError
from weisbach.settings import Settings


class _Logger(Logger):  # type: ignore[misc]
    def setup(self, cfg: Any) -> None:
        self.loglevel = logging.getLogger().level
        self.error_log.propagate = True

    def access(self, *_: Any) -> None:
        """The middleware writes this line."""


class _Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, app: Flask, settings: Settings, scratch: str) -> None:
        self.flask_app, self.settings, self.scratch = app, settings, scratch
        super().__init__()

    def load_config(self) -> None:
        settings = self.settings
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        options = {
            "bind": f"{host}:{settings.port}",
            "workers": settings.workers or available_cpus(),
            "worker_class": "weisbach.api.worker.Worker",
            # Threads start on demand. There are many so that slow clients cannot hold them all.
            "threads": settings.threads,
            "worker_connections": 2 * settings.threads,
            "keepalive": 75,  # longer than a proxy's, so that the proxy is the one to close
            "timeout": settings.request_timeout_seconds + 30,
            "graceful_timeout": settings.shutdown_timeout_seconds,
            "limit_request_line": 8190,
            "sendfile": False,  # it would overtake the headers that the worker holds back
            "preload_app": True,
            "worker_tmp_dir": self.scratch,
            "control_socket_disable": True,
            "logger_class": _Logger,
            "proc_name": "weisbach",
        }
        for name, value in options.items():
            self.cfg.set(name, value)

    def load(self) -> Flask:
        return self.flask_app

    def on_drain(self) -> None:
        if service := self.flask_app.extensions.get("weisbach"):
            service.draining = True


def serve(settings: Settings, factory: Callable[[Settings], Flask]) -> None:
    log = JsonLog(settings)
    logging.basicConfig(level=log.level, handlers=[log], format="%(message)s", force=True)
    logging.getLogger("matplotlib").setLevel(logging.WARNING)
    logging.captureWarnings(True)
    _check_address(settings)
    scratch, master = _scratch_folder(), os.getpid()
    try:
        os.environ[SHARED_FOLDER_VARIABLE] = scratch
        if not os.access(Path.home(), os.W_OK):
            os.environ.setdefault("MPLCONFIGDIR", scratch)
        app = factory(settings)
        keys = len(settings.api_keys)
        log.write(logging.INFO, f"{keys} API key(s) set" if keys else "No API key is required")
        # A thread that computes a batch gives way to small requests this often.
        sys.setswitchinterval(0.001)
        gc.freeze()  # what start-up made is never garbage, and stays shared with the workers
        _Server(app, settings, scratch).run()
    finally:
        if os.getpid() == master:  # workers leave through here too
            shutil.rmtree(scratch, ignore_errors=True)


def _scratch_folder() -> str:
    for parent in (None, "/dev/shm"):
        try:
            folder = tempfile.mkdtemp(prefix="weisbach-", dir=parent)
        except OSError:
            continue
        tempfile.tempdir = parent or tempfile.tempdir
        return folder
    raise SetupError("There is no writable temporary folder. Mount one at /tmp, or set TMPDIR.")


def _check_address(settings: Settings) -> None:
    """Gunicorn would retry for five seconds, and then not say what to change."""
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        socket.create_server((settings.host, settings.port), family=family).close()
    except (OSError, UnicodeError) as error:
        raise SetupError(
            f"Cannot listen on {settings.host} port {settings.port}: {error}. "
            "Change --host or --port (WEISBACH_HOST, WEISBACH_PORT)."
        ) from None
