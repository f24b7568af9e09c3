"""The app factory."""

import logging
import re
from collections.abc import Callable
from typing import Any

from flask import Flask, Response, request

from weisbach.api.auth import Keys
from weisbach.api.bodies import MAX_JSON_BYTES, chunks
from weisbach.api.logs import JsonLog
from weisbach.api.metrics import Metrics
from weisbach.api.middleware import ROUTE, Middleware
from weisbach.api.openapi import openapi_yaml
from weisbach.api.responses import add_error_handlers, json_response
from weisbach.api.routes import OPERATIONS
from weisbach.api.service import Operation, Service
from weisbach.errors import InputError
from weisbach.registry.loading import load_registry, problem_text
from weisbach.schemas.json_body import parse_json
from weisbach.settings import Settings, read_settings
from weisbach.web import pages


def create_app(settings: Settings | None = None) -> Flask:
    """The WSGI app, set up from the WEISBACH_* environment."""
    settings = settings or read_settings(Settings)
    log, registry = JsonLog(settings), load_registry(settings)
    problems = [(plugin, each) for plugin in registry.plugins for each in plugin.problems]
    for plugin, each in problems:
        log.write(logging.WARNING, problem_text(each), plugin=plugin.name, code=each.code)
    service = Service(settings, registry, Metrics(len(registry.catalogue.entries), len(problems)))

    app = Flask(__name__, static_folder=None)
    app.url_map.merge_slashes = False
    app.extensions["weisbach"] = service
    keys = Keys(settings)
    for operation in OPERATIONS:
        rule = re.sub(r"{(\w+)}", r"<\1>", operation.path)
        view = _view(operation, service, keys)
        app.add_url_rule(rule, operation.id, view, methods=[operation.method])
    app.add_url_rule(
        "/openapi.yaml", "openapi", lambda: Response(openapi_yaml(), mimetype="application/yaml")
    )
    app.register_blueprint(pages)
    add_error_handlers(app, [operation.path for operation in OPERATIONS])
    app.wsgi_app = Middleware(app.wsgi_app, service, log)  # type: ignore[method-assign]
    return app


def _view(operation: Operation, service: Service, keys: Keys) -> Callable[..., Response]:
    limit = min(service.settings.max_body_bytes, MAX_JSON_BYTES)

    def view(**path: str) -> Response:
        environ = request.environ
        environ[ROUTE] = operation.path
        if operation.needs_key:
            keys.check(environ.get("HTTP_AUTHORIZATION", ""))
        given: list[Any] = []
        if not operation.table_example:
            if operation.body:
                given.append(operation.body.parse(parse_json(b"".join(chunks(environ, limit)))))
            if operation.query:
                given.append(operation.query.parse_text(request.args.items(multi=True)))
            elif environ.get("QUERY_STRING") and operation.path.startswith("/v1") and request.args:
                fix = "put it in the JSON body" if operation.body else "leave it out"
                raise InputError(next(iter(request.args))[:64], f"this route has no query; {fix}.")
        answer = operation.handle(service, *given, **path)
        return answer if isinstance(answer, Response) else json_response(answer)

    return view
