import socket
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from calcreport.cli import app
from calcreport.web.server import Server


def test_each_server_has_a_token_of_its_own_on_loopback(tmp_path):
    servers = [Server(tmp_path / "job.yaml") for _ in range(2)]
    assert len({server.address.split("/")[3] for server in servers}) == 2
    for server in servers:
        with server.socket:
            assert server.socket.getsockname()[0] == "127.0.0.1"
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        result = CliRunner().invoke(app, ["serve", str(tmp_path / "job.yaml"), "--port", port, "--no-browser"])
    assert result.exit_code == 3
    assert f"cannot listen on port {port}" in result.output


@pytest.mark.parametrize(("name", "message"), [("", "is a folder"), ("nowhere/job.yaml", "folder does not exist")])
def test_a_path_that_cannot_be_a_job_is_refused(tmp_path, name, message):
    result = CliRunner().invoke(app, ["serve", str(tmp_path / name), "--no-browser"])
    assert result.exit_code == 2
    assert message in result.output


def test_the_commands_load_no_server():
    code = "import sys, calcreport.cli; sys.exit(bool({'flask', 'waitress', 'calcreport.web'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
