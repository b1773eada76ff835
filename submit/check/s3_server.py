"""Moto's S3 server on a free port of loopback, with the bucket "graphs".

An object whose name has "backdated" in it is stored as if that had happened two days ago.
"""

import logging
import threading
import urllib.request
from datetime import timedelta
from typing import Any

from moto.s3.models import S3Backend
from moto.server import ThreadedMotoServer

put_now = S3Backend.put_object


def put_object(*arguments: Any, **options: Any) -> Any:
    stored = put_now(*arguments, **options)
    if "backdated" in stored.name:
        stored.last_modified -= timedelta(days=2)
    return stored


def main() -> None:
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    S3Backend.put_object = put_object
    server = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    server.start()
    endpoint = f"http://127.0.0.1:{server.get_host_and_port()[1]}"
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    direct.open(urllib.request.Request(f"{endpoint}/graphs", method="PUT")).close()
    print("listening on", endpoint, flush=True)
    threading.Event().wait()


if __name__ == "__main__":
    main()
