"""The files that the first release made."""

import lzma

from tanks import ROOT

FOLDER = ROOT / "tests" / "data" / "release-0.1.0"


def unpacked(name, folder):
    folder.mkdir(exist_ok=True)
    (path := folder / name).write_bytes(lzma.decompress((FOLDER / f"{name}.xz").read_bytes()))
    return path
