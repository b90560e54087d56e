"""`osnova serve`."""

import argparse
from types import FrameType
from typing import TYPE_CHECKING

from explain.language import Speaker
from osnova.commands._options import Subcommands, add_command, add_rules_option, rules_from
from osnova.errors import refusal
from osnova.readers.rates import load_rates

if TYPE_CHECKING:
    import socket


def register(subcommands: Subcommands) -> None:
    parser = add_command(subcommands, "serve", "open the web application in a browser", run)
    parser.set_defaults(lang=None)
    parser.add_argument("--port", type=int, default=8000, help="port to listen on; 0 picks a free one (default: 8000)")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: 127.0.0.1, this computer)")
    parser.add_argument(
        "--allow-host", action="append", default=[], metavar="NAME", help="another name that browsers reach it by"
    )
    parser.add_argument("--rates", metavar="FILE", help="rate book to use instead of the indicative rates")
    add_rules_option(parser)


def run(options: argparse.Namespace) -> None:
    import threading
    import webbrowser

    import uvicorn

    from osnova.web.app import create_app
    from osnova.web.guards import EVERY_ADDRESS, LOOPBACK

    query = f"?lang={options.lang}" if options.lang else ""  # otherwise the page follows the browser
    options.lang = options.lang or "en"
    speak, rates = Speaker(options.lang), load_rates(options.rates) if options.rates else None
    app = create_app([options.host, *options.allow_host], rates, rules_from(options))

    class Server(uvicorn.Server):
        def handle_exit(self, sig: int, frame: FrameType | None) -> None:
            app.state.closing.set()
            super().handle_exit(sig, frame)

    with _listen(options.host, options.port) as listener:
        host = "localhost" if options.host in EVERY_ADDRESS else options.host
        url = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/{query}"
        print(speak.say("web.serving", url=url), flush=True)
        if options.host not in LOOPBACK:
            print(speak.say("web.serving_openly"), flush=True)
        if not options.no_browser:
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        config = uvicorn.Config(app, log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=2)
        Server(config).run([listener])


def _listen(host: str, port: int) -> "socket.socket":
    import socket

    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError):
        raise refusal("web.cannot_listen", host=host, port=str(port)) from None
