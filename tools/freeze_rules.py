"""Keep the built-in rules as they are now, as the snapshot of a released version.

    python tools/freeze_rules.py VERSION

Run it once, when that version is released, and before any rule changes for the next one. Until then,
`--unlock` takes that version out of the lock, so that `tankcheck rules lock` can record it afresh.
"""

import argparse
import sys
from pathlib import Path

from tankcheck.rulebook import snapshots
from tankcheck.rulebook.locking import LOCK_FILE, lock_state
from tankcheck.rulebook.packs import header_of

PACK = Path(__file__).parent.parent / "rules" / "tankcheck_rules"


def unlock() -> None:
    """Leave in the lock only the versions that have a snapshot."""
    locks = (snapshots.read_archived(archive, archive / LOCK_FILE) for archive in snapshots.snapshots_in(PACK))
    lines = dict.fromkeys(line for lock in locks for line in lock.splitlines(keepends=True))
    (PACK / LOCK_FILE).write_bytes(b"".join(lines))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    choice = parser.add_mutually_exclusive_group(required=True)
    choice.add_argument("version", nargs="?")
    choice.add_argument("--unlock", action="store_true")
    if (version := parser.parse_args().version) is None:
        unlock()
        return 0
    archive = PACK / snapshots.FOLDER / f"{version}.zip"
    if archive.exists():
        raise SystemExit(f"{version} is already frozen, and a released version never changes.")
    state = lock_state(PACK)
    if state.broken or state.new:
        raise SystemExit("The sets are not as their lock says. Run: make lock")
    texts = {path.relative_to(PACK).as_posix(): path.read_text(encoding="utf-8") for path in PACK.rglob("*.yaml")}
    texts = {name: text for name, text in texts.items() if header_of(text).get("version", version) == version}
    headers = {name: header for name, text in texts.items() if (header := header_of(text))}
    if not any("version" in header for header in headers.values()):
        raise SystemExit(f"No set has the version {version}.")
    archive.parent.mkdir(exist_ok=True)
    archive.write_bytes(snapshots.packed(texts | {LOCK_FILE: state.text}, headers))
    print(f"Wrote {archive}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
