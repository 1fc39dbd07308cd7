"""Usage: record.py STORE PROGRAM [ARGUMENT]...
Runs PROGRAM, and keeps in a new folder of STORE all that it takes to run it again."""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path


def reads_stdin(command: list[str], files: Path) -> bool:
    """Found by trial, since taking input that is not meant for it would rob the caller."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile(buffering=0) as bait:
        shutil.copytree(files, folder, dirs_exist_ok=True)
        bait.write(b"\n")
        bait.seek(0)
        subprocess.run(command, cwd=folder, stdin=bait, capture_output=True, check=False)
        return bait.tell() > 0


def main() -> int:
    command = sys.argv[2:]
    call = Path(tempfile.mkdtemp(dir=sys.argv[1]))
    files = call / "files"
    files.mkdir()
    for argument in command[1:]:
        if os.path.isfile(argument) and not argument.startswith(("/", "..")):
            (files / argument).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(argument, files / argument)

    text = sys.stdin.buffer.read() if reads_stdin(command, files) else None
    (call / "stdin").write_bytes(text or b"")
    (call / "command").write_bytes(os.fsencode(shlex.join([Path(command[0]).name, *command[1:]])))
    return subprocess.run(command, input=text, check=False).returncode


sys.exit(main())
