"""The product as a user gets it: built, installed in an empty environment, and run far from the checkout."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
import zipfile
from contextlib import contextmanager
from pathlib import Path

import httpx
import pypdf
import pytest

import servers
from tanks import FIRE, ROOT, skip_unless_ci

PACKAGED = {"engine/": "", "rules/": "", "services/": "", "examples/": "tankcheck_services/examples/"}
AT_THE_TOP = {".gitignore", "README.md", "pyproject.toml"}
SCRIPTS = "Scripts" if os.name == "nt" else "bin"


def ran(*command, status=0, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=400, check=False, **options)
    assert done.returncode == status, done.stderr
    return done


@pytest.fixture(scope="module")
def uv():
    found = shutil.which("uv", path=Path(sys.executable).parent)
    if not (found and shutil.which("git") and (ROOT / ".git").exists()):
        skip_unless_ci("uv, from the dev extra, and a git clone are needed")
    return found


@pytest.fixture(scope="module")
def sources(uv):
    listed = ran("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).stdout.split("\0")
    return {name for name in listed if (ROOT / name).is_file()}


@pytest.fixture(scope="module")
def clone(sources, tmp_path_factory):
    """The files as they are now, committed or not, with what a user leaves in a clone."""
    folder = tmp_path_factory.mktemp("clone")
    for name in sources:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / name, folder / name)
    # A hook that runs the tests sets variables that would turn git to the real repository.
    plain = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    author = ("-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false")
    for command in (("init",), ("add", "."), (*author, "commit", "--no-verify", "-m", "All")):
        ran("git", *command, cwd=folder, env=plain)
    for name in ("a-clients-tank.yaml", "report.pdf", "engine/tankcheck/__pycache__/api.cpython-311.pyc"):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(b"left over")
    return folder


@pytest.fixture(scope="module")
def built(uv, clone, tmp_path_factory):
    """The wheel is built from the sdist, which so is shown to be enough."""
    folder = tmp_path_factory.mktemp("dist")
    ran(uv, "build", "--python", sys.executable, "--out-dir", folder, cwd=clone)
    return folder


class Office:
    """An empty environment, in a folder whose name has a space and letters outside ASCII."""

    def __init__(self, uv, folder):
        self.folder = folder / "Büro Łódź"
        self.folder.mkdir()
        shutil.copyfile(FIRE, self.folder / "tank.yaml")
        self.scripts = self.folder / "environment" / SCRIPTS
        self.uv = uv
        self.run(uv, "venv", "--python", sys.executable, self.scripts.parent)

    def run(self, *command, status=0):
        return ran(*command, status=status, cwd=self.folder, env=servers.environment({}))

    def install(self, requirement):
        self.run(self.uv, "pip", "install", "--python", self.scripts.parent, requirement)

    def tankcheck(self, *arguments, status=0):
        return self.run(self.scripts / "tankcheck", *arguments, status=status)

    def has(self, module):
        script = f"from importlib.util import find_spec; print(bool(find_spec({module!r})))"
        return self.run(self.scripts / "python", "-c", script).stdout.strip() == "True"

    @contextmanager
    def serving(self):
        port, settings = servers.free_port(), {"TANKCHECK_DATA_DIR": str(self.folder / "data")}
        command = [self.scripts / "tankcheck", "serve", "--port", str(port)]
        server = servers.Process(command, self.folder / "serve.log", settings, cwd=self.folder)
        try:
            servers.eventually(lambda: servers.is_listening(port) or not server.is_running, 200)
            assert server.is_running, server.log.read_text(encoding="utf-8")
            with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=200, trust_env=False) as client:
                yield client
        finally:
            server.kill()


@pytest.fixture
def office(uv, tmp_path, monkeypatch):
    for name in [name for name in os.environ if name.startswith("PYTHON") or name in ("GIT_DIR", "GIT_INDEX_FILE")]:
        monkeypatch.delenv(name)
    return Office(uv, tmp_path)


def assert_writes_a_pdf(office):
    office.tankcheck("check", "tank.yaml", "--rules", "eurocode", "--no-fixes", "-o", "report.pdf", status=1)
    front = " ".join(pypdf.PdfReader(office.folder / "report.pdf").pages[0].extract_text().split())
    assert "Buried fire-water tank" in front
    assert "FAIL" in front.upper()


def assert_serves(office, audit):
    with office.serving() as client:
        page = client.get("/").text
        linked = re.findall(r'(?:src|href)="([^"#:]+\.(?:js|css|svg))"', page)
        assert {client.get(each).status_code for each in linked} == {200}
        options = {"rules": "eurocode", "fixes": "false", "wait": 60}
        job = client.post("/v1/audits", params=options, content=FIRE.read_bytes()).json()
        job = servers.eventually(lambda: (now := client.get(f"/v1/audits/{job['id']}").json())["audit"] and now)
    assert outcomes(job["audit"]) == outcomes(audit)


def outcomes(audit):
    """Not the last digits, because the new environment may have a later NumPy."""
    return audit["rule_set"], audit["verdict"], [(each["id"], each["status"]) for each in audit["findings"]]


@pytest.fixture
def audit(run):
    """By the checkout."""
    return json.loads(run("check", FIRE, "--rules", "eurocode", "--no-fixes", "--format", "json")[1])


def test_from_a_wheel_and_without_durable_rules_it_audits_writes_a_pdf_and_serves(office, built, audit):
    office.install(next(built.glob("*.whl")))
    assert not any(map(office.has, ("durable", "fastapi", "sqlalchemy", "pytest")))
    assert_writes_a_pdf(office)

    program, *advice = shlex.split(office.tankcheck("serve", status=2).stderr.splitlines()[-1])
    assert program == "uv"
    office.run(office.uv, *advice)
    assert not office.has("durable")
    assert_serves(office, audit)


@pytest.mark.sample(0)
def test_from_a_git_url_with_the_service_extra_it_audits_writes_a_pdf_and_serves(office, clone, audit):
    office.install(f"tankcheck[service] @ git+{clone.as_uri()}")
    assert office.has("durable") == (sys.version_info < (3, 13) and os.name != "nt")
    assert_writes_a_pdf(office)
    assert_serves(office, audit)


def test_the_wheel_and_the_sdist_hold_the_product_and_nothing_else(built, sources):
    packaged = {
        name: within + name.removeprefix(folder)
        for name in sources
        for folder, within in PACKAGED.items()
        if name.startswith(folder)
    }
    with tarfile.open(next(built.glob("*.tar.gz"))) as sdist:
        assert {name.partition("/")[2] for name in sdist.getnames()} == {*packaged, *AT_THE_TOP, "PKG-INFO"}
    with zipfile.ZipFile(next(built.glob("*-py3-none-any.whl"))) as wheel:
        assert {name for name in wheel.namelist() if ".dist-info/" not in name} == set(packaged.values())


def test_every_file_can_be_checked_out_and_installed_on_windows(sources):
    forbidden = r'[<>:"|?*\\]|[ .](/|$)|(^|/)(con|prn|aux|nul|com\d|lpt\d)(\.|/|$)'
    assert [name for name in sources if re.search(forbidden, name, re.IGNORECASE)] == []
    assert len({name.lower() for name in sources}) == len(sources)
    # A path may have 260 characters, and the folder of the environment needs its share.
    assert max(map(len, sources)) <= 120
