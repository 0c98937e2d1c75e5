"""A workbench as a user starts it."""

import contextlib
import http.client
import json
import subprocess
from urllib.parse import urlsplit

from support import COMMAND


class Served:
    def __init__(self, process, folder):
        self.process, self.folder = process, folder
        self.address = process.stdout.readline().strip()
        parts = urlsplit(self.address)
        self.host, self.token = parts.netloc, parts.query.removeprefix("token=")

    def request(self, method, path, body=None, **headers):
        with contextlib.closing(http.client.HTTPConnection(self.host, timeout=120)) as connection:
            connection.request(method, path, body, {key.replace("_", "-"): value for key, value in headers.items()})
            response = connection.getresponse()
            return response.status, response.read()

    def ask(self, task, status=200, **request):
        found, body = self.request("POST", f"/{self.token}/api/{task}", json.dumps({"language": "en", **request}))
        assert found == status, body
        return json.loads(body)


@contextlib.contextmanager
def served(path, *options):
    command = [COMMAND, "serve", str(path), "--port", "0", "--no-open", *map(str, options)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield Served(process, path)
        finally:
            process.terminate()
