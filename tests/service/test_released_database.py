"""The database that the first release's service wrote, opened by this one."""

import hashlib
import json
from pathlib import Path

import pytest
import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from rig import drain

from released import FOLDER, unpacked
from tankcheck_services.settings import Settings
from tankcheck_services.store import database as store
from tankcheck_services.store import tables

SERVED = json.loads((FOLDER / "served.json").read_text(encoding="utf-8"))
SIGNS = {"html": b"Verdict: FAIL", "pdf": b"%PDF", "xlsx": b"PK", "sarif": b'"error"', "junit": b"<failure"}


@pytest.fixture
def as_released(database_url, monkeypatch, tmp_path):
    """The file itself for SQLite. For PostgreSQL, its rows in the schema of that release."""
    path = unpacked("tankcheck.sqlite3", tmp_path / "data")
    if not database_url:
        return
    monkeypatch.setenv("TANKCHECK_DATABASE_URL", database_url)
    database, config = store.Database(Settings.from_environment()), Config()
    config.set_main_option("script_location", str(Path(store.__file__).with_name("migrations")))
    source = sa.create_engine(f"sqlite:///{path}")
    with database.writing() as connection, source.connect() as old:
        config.attributes["connection"] = connection
        command.upgrade(config, "0002")
        for table in (tables.projects, tables.files, tables.batches, tables.studies, tables.jobs, tables.reports):
            names = [column["name"] for column in sa.inspect(old).get_columns(table.name)]
            for row in old.execute(sa.select(*(table.c[name] for name in names))).mappings():
                connection.execute(table.insert().values(dict(row)))
    source.dispose()
    database.close()


def test_all_that_was_stored_is_served_as_it_was(as_released, client):
    assert {address: hashlib.sha256(client.get(address).content).hexdigest() for address in SERVED["sha256"]} == SERVED[
        "sha256"
    ]
    assert {job: client.get(f"/v1/audits/{job}").json()["verdict"] for job in SERVED["verdicts"]} == SERVED["verdicts"]


@pytest.mark.parametrize("database_url", [""])
def test_a_stored_audit_is_laid_out_in_every_format_and_on_the_page(as_released, client):
    job = next(iter(SERVED["verdicts"]))
    for name, sign in SIGNS.items():
        assert sign in client.get(f"/v1/audits/{job}/report", params={"format": name}).content, name
    assert "tankcheck 0.1.0" in client.get(f"/v1/audits/{job}/report", params={"format": "html"}).text
    assert client.get(f"/page/audits/{job}/summary").json()["counts"]["fail"] > 0


@pytest.mark.parametrize("database_url", [""])
def test_a_job_that_was_queued_runs_under_the_version_that_it_was_accepted_under(as_released, client, service):
    drain(service)
    audit = client.get(f"/v1/audits/{SERVED['queued']}").json()["audit"]
    assert (audit["rule_set"]["version"], audit["superseded"][0]["id"]) == ("1.0.0", "aci350-06")
