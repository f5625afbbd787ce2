"""The command that opens a job in the browser."""

from contextlib import suppress
from typing import Annotated

import typer

from calcreport.cli.commands import Allowed, JobFile
from calcreport.cli.console import complain, say


def serve(
    job: JobFile,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 picks a free port.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    allow: Allowed = None,
) -> None:
    """Edit and review a job in the browser, or start a new one."""
    import threading
    import webbrowser

    from calcreport.web.server import Server

    server = Server(job, port, allow or ())
    draft = server.desk.draft
    say(f"{job}{'' if draft.on_disk else ' (new)'} is at {server.address}")
    say("Press Ctrl-C to stop.")
    if not no_browser:
        # Opening some browsers does not return until they close.
        threading.Thread(target=webbrowser.open, args=(server.address,), daemon=True).start()
    with suppress(KeyboardInterrupt):
        server.run()
    if draft.data != draft.base:
        complain(f"The page had edits that were not saved; {job} is without them.")
