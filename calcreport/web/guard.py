"""Who may ask: a page of this server, at this machine's own address, that knows the token."""

import secrets

from flask import Request

LOOPBACK = "127.0.0.1"
HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}
# The sheets have style attributes, and their images and fonts are data.
POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src data:; font-src data:; base-uri 'none'; form-action 'none'"
)


def new_token() -> str:
    return secrets.token_urlsafe(24)


def refusal(request: Request, port: int, token: str) -> str | None:
    """Why a request is refused, if it is. The token is in the path, as a cookie would go to every local port."""
    # Any other name may be a web site's own, pointed at this machine.
    host = request.headers.get("Host", "").lower()
    if host not in [f"{name}:{port}".removesuffix(":80") for name in (LOOPBACK, "localhost")]:
        return "This server answers only at the address that `calcreport serve` printed."
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        return "This server answers only its own page."
    if not secrets.compare_digest(request.path.removeprefix("/").partition("/")[0].encode(), token.encode()):
        return "Open the whole address that `calcreport serve` printed. It is new each time the command starts."
    return None
