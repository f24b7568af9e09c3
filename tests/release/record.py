"""Records the installed Weisbach as a release: python -m tests.release.record COMMIT"""

import json
import sys
from pathlib import Path

from tests.release.examples import answer, requests
from tests.release.surface import surface
from weisbach.api import create_app
from weisbach.settings import Settings

folder = Path(__file__).with_name(sys.argv[1])
folder.mkdir(exist_ok=True)
(folder / "surface.txt").write_text("".join(f"{line}\n" for line in surface()), "utf-8")
client = create_app(Settings(log_level="error")).test_client()
examples = [
    {"name": name, "request": request, "answer": answer(client, request)}
    for name, request in requests(client).items()
]
lines = (json.dumps(each, ensure_ascii=False) + "\n" for each in examples)
(folder / "answers.jsonl").write_text("".join(lines), "utf-8")
