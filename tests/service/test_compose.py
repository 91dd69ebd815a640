"""The container files. Their commands and settings are run as plain processes, on ports of the test's own."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import httpx
import pytest
import yaml
from rig import post

import servers
from tankcheck_services.settings import PREFIX, Settings
from tanks import ROOT

COMPOSE = (ROOT / "docker-compose.yml").read_text()
DOCKERFILE = (ROOT / "Dockerfile").read_text()
SECRETS = {"POSTGRES_PASSWORD": "p@ss/word", "REDIS_PASSWORD": "5f3a9c"}


def test_the_compose_file_is_valid_and_has_no_default_secret():
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        "docker-compose.yml",
    ]
    subprocess.run(command, cwd=ROOT, check=True)
    assert set(re.findall(r"\$\{(\w+)(..)", COMPOSE)) == {(name, ":?") for name in SECRETS}
    services = yaml.safe_load(COMPOSE)["services"]
    assert [name for name, service in services.items() if "ports" in service] == ["api"]
    assert all(services[name]["volumes"] for name in ("postgres", "redis"))
    assert {name.removeprefix(PREFIX).lower() for name in re.findall(rf"{PREFIX}\w+", COMPOSE + DOCKERFILE)} <= {
        *Settings.model_fields
    }


def test_the_image_is_given_all_that_the_build_needs_and_does_not_run_as_root():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    packages = [*wheel["packages"], *wheel["force-include"]]
    needed = {"pyproject.toml", project["project"]["readme"], *(path.partition("/")[0] for path in packages)}
    copied = {name for line in re.findall(r"^COPY (?!--)(.*) ", DOCKERFILE, re.MULTILINE) for name in line.split()}
    assert copied == needed == set(re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.MULTILINE))
    assert (
        re.findall(r"^USER (.*)", DOCKERFILE, re.MULTILINE) == re.findall(r"useradd --uid ([1-9]\d*)", DOCKERFILE) != []
    )
    assert (
        yaml.safe_load(re.search(r"^CMD (.*)", DOCKERFILE, re.MULTILINE)[1])
        == yaml.safe_load(COMPOSE)["services"]["api"]["command"]
    )


def test_the_manual_gives_every_setting():
    manual = (ROOT / "docs" / "deploying.md").read_text()
    assert [name for name in Settings.model_fields if f"`{PREFIX}{name.upper()}`" not in manual] == []


@pytest.mark.sample(0)
@pytest.mark.usefixtures("server_programs")
def test_its_commands_settings_and_health_checks_work(rig):
    text = re.sub(r"\$\{(\w+):\?[^}]*\}", lambda match: SECRETS[match[1]], COMPOSE)
    stated = yaml.safe_load(text)["services"]
    database = stated["postgres"]["environment"]
    postgres = servers.Postgres(database["POSTGRES_USER"], database["POSTGRES_PASSWORD"])
    rig.callback(postgres.remove)
    postgres.new_database(database["POSTGRES_DB"])
    redis = rig.own(servers.Redis(rig.folder, stated["redis"]["command"]))
    ports = {"5432": postgres.port, "6379": redis.port, "8000": servers.free_port()}
    text = re.sub(r"(?<=@)(postgres|redis)(?=:)|0\.0\.0\.0", "127.0.0.1", text)
    services = yaml.safe_load(re.sub(rf"\b({'|'.join(ports)})\b", lambda match: str(ports[match[0]]), text))["services"]
    folders = (Path(sys.executable).parent, Path(servers.program("initdb")).parent, os.environ["PATH"])

    def settings(name):
        return services[name]["environment"] | {"PATH": os.pathsep.join(map(str, folders))}

    def within(name, *command):
        return subprocess.run(command, env=servers.environment(settings(name)), capture_output=True, text=True)

    def is_healthy(name):
        kind, *command = services[name]["healthcheck"]["test"]
        return within(name, *("sh", "-c") * (kind == "CMD-SHELL"), *command).returncode == 0

    assert {name: is_healthy(name) for name in services} == {
        "api": False,
        "worker": False,
        "redis": True,
        "postgres": True,
    }
    key = within("api", "tankcheck", "keys", "create", "ours").stdout.strip()
    api, worker = (
        rig.own(servers.Process(services[name]["command"], rig.folder / f"{name}.log", settings(name)))
        for name in ("api", "worker")
    )
    servers.eventually(lambda: servers.is_listening(ports["8000"]))
    with httpx.Client(base_url=f"http://127.0.0.1:{ports['8000']}", timeout=100) as client:
        assert post(client, headers={"Authorization": f"Bearer {key}"}, wait=90).json()["verdict"] == "fail"
        assert is_healthy("api")
        assert is_healthy("worker")
        assert worker.stop() == 0
        assert post(client, headers={"Authorization": f"Bearer {key}"}).status_code == 202

    def queue_length():
        return within("redis", "redis-cli", "-p", str(redis.port), "llen", "tankcheck").stdout.strip()

    servers.eventually(lambda: queue_length() == "1")
    assert api.stop() == 0
    redis.kill()
    assert not is_healthy("redis")
    redis.start()
    servers.eventually(lambda: queue_length() == "1")
    logs = api.log.read_text() + worker.log.read_text()
    assert not any(secret in logs for secret in (*SECRETS.values(), key))
