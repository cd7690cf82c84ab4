"""A command that speaks the protocol, and may misbehave in any way."""

import os
import queue
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from dataclasses import replace
from typing import IO

from blockcheck.errors import InputError
from blockcheck.verify.protocol import MAX_LINE, Question, Reply, brief, loads, reply_id

_KEPT = 4000  # bytes at the end of a case's standard error
_PATIENCE = 5  # hangs, with never a reply, before the rest of the cases fail unasked
_FLUSH = "a candidate must answer each line as it comes, and flush its output"


class _Broken(Exception):
    """The process can no longer be trusted to be in step."""


class Process:
    """After a hang, a crash or junk, the command is killed and started afresh for the next case."""

    def __init__(self, command: list[str], timeout: float) -> None:
        if not command:
            raise InputError("the command is empty; give the program and its arguments")
        self._command, self._timeout = command, timeout
        self._hangs, self._heard = 0, False
        self._child: _Child | None = _Child(command)

    def ask(self, id_: int, question: Question) -> Reply:
        if self._hangs >= _PATIENCE and not self._heard:
            return Reply(error=f"not asked, as the first {_PATIENCE} cases all hung; {_FLUSH}")
        return self.exchange(id_, question.line(id_), self._timeout)

    def exchange(self, id_: int, line: str, timeout: float) -> Reply:
        child = self._child = self._child or _Child(self._command)
        child.send(line)
        try:
            reply = self._await(child, id_, timeout)
        except _Broken as cause:
            self._child = None
            child.kill()
            reply = Reply(error=str(cause))
        return replace(reply, stderr=child.take_stderr(wait=reply.error is not None))

    def close(self) -> None:
        if self._child:
            self._child.kill(grace=1)
            self._child = None

    def _await(self, child: "_Child", id_: int, timeout: float) -> Reply:
        deadline, line = time.monotonic() + timeout, b"\n"
        while not line.strip():
            try:
                line = child.receive(deadline)
            except TimeoutError:
                self._hangs += 1
                hint = "raise --timeout, or skip such cases" if self._heard else _FLUSH
                raise _Broken(f"no reply within {timeout:g} s; {hint}") from None
            if len(line) > MAX_LINE:
                raise _Broken(f"the reply is longer than {MAX_LINE} bytes")
        self._heard, text = True, line.decode("utf-8-sig", "replace").strip()
        try:
            fields = loads(text)
        except ValueError:
            raise _Broken(f"printed {brief(text)!r}, not JSON; send other text to stderr") from None
        if reply_id(fields) != id_:
            raise _Broken(f'printed {brief(text)!r}, not an object with "id": {id_}')
        return Reply.parse(fields)


def python_process(specification: str, timeout: float) -> Process:
    """An object that cannot be imported is refused at once, rather than failed case by case."""
    serve = "from blockcheck.verify.candidates.serve import main; main()"
    process = Process([sys.executable, "-c", serve, specification], timeout)
    try:
        greeting = process.exchange(0, '{"id": 0, "skip": "ready"}', max(timeout, 60))
        if greeting.error:
            cause = (greeting.stderr.strip() or greeting.error).splitlines()[-1]
            raise InputError(f"{specification} could not be loaded: {cause}")
    except BaseException:
        process.close()
        raise
    return process


class _Child:
    """Each pipe has a thread, so that none can block the run; each thread closes its own pipe."""

    def __init__(self, command: list[str]) -> None:
        pipe = subprocess.PIPE
        try:
            self._process = process = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=pipe, start_new_session=True
            )
        except OSError as error:
            raise InputError(
                f"cannot run {command[0]!r} ({error.strerror}); give a program and its arguments, "
                "as in: blockcheck verify -- python candidate.py"
            ) from None
        self._requests, self._lines = queue.Queue[bytes](), queue.Queue[bytes](16)
        self._stderr, self._lock, self._dead = b"", threading.Lock(), False
        jobs = (
            (self._write, process.stdin),
            (self._read, process.stdout),
            (self._log, process.stderr),
        )
        self._threads = [threading.Thread(target=f, args=[end], daemon=True) for f, end in jobs]
        for thread in self._threads:
            thread.start()

    def send(self, line: str) -> None:
        self._requests.put(line.encode() + b"\n")

    def receive(self, deadline: float) -> bytes:
        exited = False
        while time.monotonic() < deadline:
            try:
                if line := self._lines.get(timeout=0.1):
                    return line
            except queue.Empty:
                # Its own children may hold the pipe open after it has gone.
                if not exited:
                    exited = self._process.poll() is not None
                    continue
            with suppress(subprocess.TimeoutExpired):
                raise _Broken(f"exited with status {self._process.wait(1)} before replying")
            raise _Broken("closed its output before replying")
        raise TimeoutError

    def take_stderr(self, *, wait: bool) -> str:
        if wait and not self._dead:
            time.sleep(0.01)  # for what was written just before the reply
        with self._lock:
            text, self._stderr = self._stderr, b""
        return text.decode(errors="replace")

    def kill(self, grace: float = 0) -> None:
        """The process, and all that it started."""
        self._requests.put(b"")
        try:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(grace)
        finally:
            self._dead, pid = True, self._process.pid
            if sys.platform == "win32":
                subprocess.run(["taskkill", "/F", "/T", "/PID", str(pid)], capture_output=True)
            else:
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(pid, signal.SIGKILL)
            self._process.wait()
        for thread in self._threads:
            thread.join(0.3)

    def _write(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:
            while line := self._requests.get():
                pipe.write(line)
                pipe.flush()

    def _read(self, pipe: IO[bytes]) -> None:
        with pipe:
            line = b"\n"
            while line and not self._dead:
                line = pipe.readline(MAX_LINE + 1)
                while not self._dead:
                    with suppress(queue.Full):
                        self._lines.put(line, timeout=0.05)
                        break

    def _log(self, pipe: IO[bytes]) -> None:
        with pipe:
            while chunk := os.read(pipe.fileno(), 2**16):
                with self._lock:
                    self._stderr = (self._stderr + chunk)[-_KEPT:]
