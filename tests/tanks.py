"""Designs for tests: the examples, and variants of them."""

import copy
import csv
import json
import os
from functools import cache
from pathlib import Path

import pytest
import yaml

import tankcheck
from tankcheck.design.loading import loads

ROOT = Path(__file__).parent.parent
FIRE = ROOT / "examples" / "buried-fire-tank.yaml"
OPEN = ROOT / "examples" / "open-tank-on-ground.yaml"
US = ROOT / "examples" / "buried-tank-us-units.yaml"
SOUND = ROOT / "engine" / "tankcheck" / "design" / "templates" / "rectangular.yaml"


def data_of(path):
    return yaml.safe_load(Path(path).read_text(encoding="utf-8"))


def changed(data, edits):
    """A copy with dotted keys set. None removes a key."""
    data = copy.deepcopy(data)
    for key, value in edits.items():
        *parents, last = key.split(".")
        node = data
        for step in parents:
            if isinstance(node, dict) and node.get(step) == "none":
                del node[step]
            node = node[int(step)] if isinstance(node, list) else node.setdefault(step, {})
        if value is None:
            del node[last]
        else:
            node[last] = value
    return data


def design_of(data):
    return loads(json.dumps(data).encode(), "tank.json")


def variant(path, edits):
    return design_of(changed(data_of(path), edits))


def audited(design, rules="eurocode", fixes=False, method="shell"):
    """As JSON, which is what users rely on."""
    return json.loads(tankcheck.report(tankcheck.check(design, rules, fixes, method=method), "json"))


@cache
def example_audit(path, rules="eurocode", fixes=False):
    return audited(tankcheck.load(path), rules, fixes)


def findings(audit, **wanted):
    return [each for each in audit["findings"] if all(each[key] == value for key, value in wanted.items())]


def finding(audit, **wanted):
    (found,) = findings(audit, **wanted)
    return found


def traced(found, symbol):
    return next(line["value"] for line in reversed(found["trace"]) if line["symbol"] == symbol)


def reference(name):
    lines = (ROOT / "tests" / "data" / name).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def skip_unless_ci(reason):
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)
