"""Snapshots of a pack's released versions.

A snapshot is a zip archive of the pack's rule, set and coverage files as they were released, so that its folders need
hold only today's rules. A file in one has a path that runs through the archive, as `1.0.0.zip/sets/eurocode.yaml`.
"""

import io
import json
import os
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from tankcheck.errors import InputError, Problem

FOLDER = "released"
"""Where a pack keeps its snapshots."""

_HEADERS = "headers.json"
"""Gives the id and version of each file, so that finding one does not mean unpacking them all."""

Headers = Mapping[str, Mapping[str, str]]


def snapshots_in(pack: Path) -> list[Path]:
    return sorted((pack / FOLDER).glob("*.zip"))


def snapshot_of(path: Path) -> Path | None:
    """Return the archive that a path runs through, or None for an ordinary file."""
    before, found, _ = str(path).partition(f".zip{os.sep}")
    return archive if found and (archive := Path(f"{before}.zip")).is_file() else None


def read_archived(archive: Path, path: Path) -> bytes:
    """Return the content of a file whose path runs through the archive."""
    name = Path(os.path.normpath(path.relative_to(archive))).as_posix()
    stat = archive.stat()
    try:
        return _content(archive, name, stat.st_size, stat.st_mtime_ns)
    except (KeyError, BadZipFile):
        raise InputError(Problem(f"is damaged: {name} cannot be read. Install the pack again.", str(archive))) from None


def headers_in(archive: Path) -> Headers:
    """Return the header of each rule and set file, by its name in the archive."""
    return _parsed(read_archived(archive, archive / _HEADERS))


def packed(files: Mapping[str, str], headers: Headers) -> bytes:
    """Return the archive of these texts. It holds no clock, so the same files give the same archive."""
    content = io.BytesIO()
    with ZipFile(content, "w") as archive:
        for name, text in sorted({**files, _HEADERS: json.dumps(headers, sort_keys=True)}.items()):
            entry = ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, text, ZIP_DEFLATED)
    return content.getvalue()


@lru_cache(maxsize=4096)
def _content(archive: Path, name: str, size: int, modified: int) -> bytes:
    return _opened(archive, size, modified).read(name)


@lru_cache(maxsize=16)
def _opened(archive: Path, size: int, modified: int) -> ZipFile:
    """The size and time are arguments only so that an archive which is replaced is read again."""
    return ZipFile(io.BytesIO(archive.read_bytes()))


@lru_cache(maxsize=16)
def _parsed(content: bytes) -> Headers:
    return json.loads(content)
