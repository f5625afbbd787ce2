"""`type: connection`: bolts, lag screws, wood screws and nails."""

from calcreport.members.connection.member import Connection

__all__ = ["Connection"]
