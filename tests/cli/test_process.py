"""Commands with closed or failing streams, and under signals."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

BRIDGE = str(Path(__file__).parents[2] / "examples" / "bridge.toml")
RELSYM = [sys.executable, "-m", "relsym"]
# Unbuffered output would fail sooner than a user's does.
BUFFERED = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}


def redirected(redirection, *arguments, **options):
    command = ["sh", "-c", f'exec "$@" {redirection}', "sh", *RELSYM, *arguments]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "env": BUFFERED} | options
    return subprocess.run(command, text=True, **options)


@pytest.mark.parametrize("redirection", [">&-", "<&- >&- 2>&-"])
def test_a_command_does_its_work_with_closed_streams(tmp_path, redirection):
    done = redirected(redirection, "eval", BRIDGE, "--importance", "--csv", tmp_path / "out.csv")
    assert (done.returncode, done.stderr) == (0, "")
    assert len((tmp_path / "out.csv").read_text().splitlines()) == 6


def test_with_standard_error_closed_no_message_goes_to_the_output():
    assert json.loads(redirected("2>&-", "eval", BRIDGE, "--json").stdout)["reliability"] > 0.89
    done = redirected("2>&-", "eval", "missing.toml")
    assert (done.returncode, done.stdout) == (2, "")


@pytest.mark.parametrize("arguments", [["eval", BRIDGE], ["--help"]])
def test_a_pipe_without_a_reader_ends_the_command_in_silence(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    done = redirected("", *arguments, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, "")


def test_output_that_cannot_be_written_is_one_message():
    done = redirected("1</dev/null", "eval", BRIDGE)
    assert done.returncode == 2
    assert done.stderr.startswith("relsym: error:") and done.stderr.count("\n") == 1


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP], ids=lambda each: each.name)
def test_a_terminated_build_leaves_no_folder(tmp_path, number):
    if signal.getsignal(number) == signal.SIG_IGN:
        pytest.skip("this process was started with the signal ignored")
    awaited = ".relsym-build.*/bridge/._kernels.*" if number == signal.SIGTERM else ".relsym-*"
    with subprocess.Popen(
        [*RELSYM, "build", BRIDGE, "-o", tmp_path / "package"],
        env=os.environ | {"TMPDIR": str(tmp_path)},
        stderr=subprocess.PIPE,
        text=True,
    ) as build:
        while build.poll() is None and not any(tmp_path.glob(awaited)):
            time.sleep(0.01)
        build.send_signal(number)
        build.send_signal(number)
        said = build.stderr.read()
    assert build.returncode == 128 + number
    assert said.endswith("relsym: terminated\n") and "Traceback" not in said
    assert list(tmp_path.iterdir()) == []
