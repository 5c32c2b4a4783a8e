"""Finds the command, runs it, and keeps it alive between calls."""

from __future__ import annotations

import atexit
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO

from ._result import QteigError

# The most processes that wait for a next call. Each serves one set of options.
_MOST_IDLE = 4


def _executable() -> str:
    named = os.environ.get("QTEIG")
    if named:
        found = shutil.which(named)
        if found is None:
            raise QteigError(f"QTEIG is {named}, which is not a program")
        return found
    # In an archive or a checkout, this file is clients/python/qteig/_process.py.
    root = Path(__file__).resolve().parent.parent.parent
    beside = root.parent / ("bin/qteig.cmd" if sys.platform == "win32" else "qteig")
    found = (shutil.which(str(beside)) if root.name == "clients" else None) or shutil.which("qteig")
    if found is None:
        raise QteigError("the qteig command was not found; put it on PATH, or name it in QTEIG")
    return found


def _words(command: str, flags: Sequence[str]) -> list[str]:
    if command not in ("all", "asymptotic"):
        raise QteigError(f"the command must be 'all' or 'asymptotic', not {command!r}")
    return [_executable(), command, "-", "--format=json", *flags]


class _Process:
    """A running command. Its standard error goes to a file, which unlike a pipe never fills."""

    def __init__(self, words: Sequence[str], source: IO[bytes] | int) -> None:
        self._errors = tempfile.TemporaryFile()
        try:
            # In a session of its own, it survives a Ctrl-C that is meant for other work.
            self.popen = subprocess.Popen(
                words,
                stdin=source,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                start_new_session=True,
            )
        except (OSError, ValueError) as error:
            self._errors.close()
            raise QteigError(f"cannot start {words[0]}: {error}") from error

    def write(self, lines: Sequence[bytes]) -> None:
        assert self.popen.stdin is not None
        # If the process has gone, the reader finds that out, and why.
        with suppress(OSError, ValueError):
            self.popen.stdin.writelines(lines)
            self.popen.stdin.flush()

    def read(self, most: int) -> list[bytes]:
        """Returns this many lines, or fewer if the process ends first."""
        assert self.popen.stdout is not None
        lines = (line for _, line in zip(range(most), self.popen.stdout))
        return [line for line in lines if line.endswith(b"\n")]

    def failure(self) -> QteigError:
        """Says why a process has closed its output."""
        status = self.popen.wait()
        self._errors.seek(max(0, self._errors.seek(0, os.SEEK_END) - 4000))
        said = self._errors.read().decode(errors="replace").strip()
        cause = said.rpartition("qteig: ")[2]
        if status == 2:
            return QteigError(cause)
        return QteigError(f"qteig ended with status {status}" + (f": {said}" if said else ""))

    def stop(self) -> None:
        """Ends the process, and with it the Java or the build that the launcher has started."""
        if self.popen.poll() is None:
            if sys.platform == "win32":
                tree = ["taskkill", "/f", "/t", "/pid", str(self.popen.pid)]
                subprocess.run(tree, capture_output=True)
            else:
                with suppress(OSError):
                    os.killpg(self.popen.pid, signal.SIGKILL)
        self.popen.wait()
        self.release()

    def release(self) -> None:
        for stream in (self.popen.stdin, self.popen.stdout, self._errors):
            if stream is not None:
                with suppress(OSError):
                    stream.close()


# A call takes its process out of this list, so no two threads share one. The latest is last.
_idle: list[tuple[list[str], _Process]] = []
_lock = threading.Lock()


def once(command: str, flags: Sequence[str], problem: bytes) -> list[bytes]:
    """Returns the results that a new process prints for one problem, or a sweep of it."""
    with tempfile.TemporaryFile() as source:
        source.write(problem)
        source.seek(0)
        process = _Process(_words(command, flags), source)
    try:
        answers = process.read(sys.maxsize)
        status = process.popen.wait()
        # A sweep with bad points has the status 2 too, but then its results say so.
        if not answers or (status not in (0, 3) and not (status == 2 and _any_failed(answers))):
            raise process.failure()
        return answers
    finally:
        process.stop()


def _any_failed(answers: Sequence[bytes]) -> bool:
    return any(b'"error":' in answer for answer in answers)


def ask(command: str, flags: Sequence[str], lines: Sequence[bytes]) -> list[bytes | QteigError]:
    """Returns an answer to each line. If the process dies on the way, the rest get the cause."""
    if not lines:
        return []
    words = _words(command, [*flags, "--batch"])
    # Flags may name files by relative paths.
    key = [*words, os.getcwd() if flags else ""]
    process = _take(key) or _Process(words, subprocess.PIPE)
    try:
        if len(lines) == 1:
            process.write(lines)
        else:
            # The command stops reading while its answers wait, so both must flow at once.
            threading.Thread(target=process.write, args=(lines,), daemon=True).start()
        answers: list[bytes | QteigError] = [*process.read(len(lines))]
        if not answers:
            raise process.failure()
        if len(answers) < len(lines):
            answers += [process.failure()] * (len(lines) - len(answers))
    except BaseException:
        # After a KeyboardInterrupt, its next answer would be that of this call.
        process.stop()
        raise
    _keep(key, process)
    return answers


def _take(key: list[str]) -> _Process | None:
    with _lock:
        places = [i for i, (served, _) in enumerate(_idle) if served == key]
        process = _idle.pop(places[-1])[1] if places else None
    if process is not None and process.popen.poll() is not None:
        process.stop()
        return _take(key)
    return process


def _keep(key: list[str], process: _Process) -> None:
    with _lock:
        _idle.append((key, process))
        if len(_idle) > _MOST_IDLE:
            _idle.pop(0)[1].stop()


def close() -> None:
    """Ends the processes that wait for a next call. That also happens when Python exits."""
    with _lock:
        while _idle:
            _idle.pop()[1].stop()


def _forget() -> None:
    """A forked child must neither use nor end the processes of its parent."""
    global _lock
    _lock = threading.Lock()
    while _idle:
        _idle.pop()[1].release()


atexit.register(close)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_forget)
