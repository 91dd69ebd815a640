"""Which engine this is."""

import hashlib
from functools import cache
from pathlib import Path

__version__ = "0.2.0"

_BUILD_DIGITS = 16


@cache
def engine_build() -> str:
    """Return a hash of the engine's own source, which tells apart two engines that have one version.

    It is the same in a clone and in a wheel, and on every system.
    """
    package, digest = Path(__file__).parent, hashlib.sha256()
    files = {path.relative_to(package).as_posix(): path for kind in ("*.py", "*.yaml") for path in package.rglob(kind)}
    for name in sorted(files):
        digest.update(name.encode() + b"\0" + files[name].read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()[:_BUILD_DIGITS]
