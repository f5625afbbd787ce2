import io
import sys

from calcreport.cli.progress import progress_bar


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_the_bar_waits_a_couple_of_seconds(monkeypatch):
    screen = Terminal()
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stdout", screen)
    monkeypatch.setattr(sys, "stderr", screen)
    with progress_bar(iter([0.0, 1.9, 2.1]).__next__) as advance:
        advance(1, 9)
        assert screen.getvalue() == ""
        advance(4, 9)
        assert "4/9" in screen.getvalue()


def test_there_is_none_when_piped(capsys):
    with progress_bar() as advance:
        assert advance is None
    assert capsys.readouterr() == ("", "")
