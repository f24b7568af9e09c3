"""The HTTP peer: a bare Flask JSON echo, under the same gunicorn settings."""

from flask import Flask, jsonify, request

from weisbach.api.server import serve
from weisbach.settings import Settings, read_settings

app = Flask(__name__)
app.add_url_rule("/echo", "echo", lambda: jsonify(request.get_json()), methods=["POST"])

if __name__ == "__main__":
    serve(read_settings(Settings), lambda _: app)
