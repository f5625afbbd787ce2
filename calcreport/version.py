"""The program version, printed in every package."""

VERSION = "0.3.0"
