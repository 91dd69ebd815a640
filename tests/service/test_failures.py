"""Real processes, killed while they hold jobs."""

import json
import signal

import psutil
import pytest
from rig import QUICK, accepted, post, strip

from servers import eventually


def release(rig):
    rig.hold.unlink()


def hold_jobs(rig, client, label, running):
    """Six more jobs, with `running` of them in flight."""
    rig.hold.touch()
    ids = [accepted(client, strip(f"held {label} {number}")) for number in range(6)]
    eventually(lambda: rig.count("running") == running)
    return ids


def test_every_accepted_job_gets_one_result_whatever_is_killed(rig, own_postgres, run, tmp_path):
    rig.set(database_url=own_postgres.new_database())
    redis, workers = rig.redis(), [rig.worker(), rig.worker()]
    api, client = rig.api()
    ids = []
    for label, victims in {
        "worker": [workers[0]],
        "api": [api],
        "redis": [redis],
        "all": [redis, api, *workers],
    }.items():
        ids += hold_jobs(rig, client, label, running=2)
        for victim in victims:
            victim.kill()
        if label == "all":
            own_postgres.crash()
        for victim in victims:
            victim.start()
        if label == "all":
            own_postgres.start()
        release(rig)
        rig.assert_one_result_each(ids)
        api.wait_until_up()

    ids += hold_jobs(rig, client, "postgres", running=2)
    own_postgres.crash()
    release(rig)
    assert [client.get(path).status_code for path in ("/healthz", "/readyz", "/v1/audits")] == [200, 503, 503]
    assert post(client).status_code == 503
    eventually(
        lambda: all(any("job" in each for each in worker.events("waiting for the database")) for worker in workers)
    )
    own_postgres.start()
    rig.assert_one_result_each(ids)

    assert sum(job.attempts > 1 for job in rig.settled().values()) >= 3
    (path := tmp_path / "strip.csv").write_bytes(strip("held all 0"))
    _, printed, _ = run("check", path, "--rules", QUICK["rules"], "--no-fixes", "--format", "json")
    assert client.get(f"/v1/audits/{ids[18]}/report", params={"format": "json"}).text == printed


@pytest.mark.sample(0)
def test_with_redis_down_a_submission_is_stored_and_runs_later(rig, postgres):
    rig.set(database_url=postgres.new_database(), lease_seconds=600)
    redis = rig.redis()
    redis.kill()
    worker, (api, client) = rig.worker(), rig.api()
    assert "broker" in client.get("/readyz").json()["detail"]
    job = accepted(client)
    assert post(client, wait=0.3).status_code == 202
    redis.start()
    assert client.get(f"/v1/audits/{job}", params={"wait": 90}).json()["verdict"] == "fail"
    assert client.get("/readyz").status_code == 200
    assert (worker.stop(), api.stop()) == (0, 0)
    for process in (worker, api):
        entries = [json.loads(line) for line in process.log.read_text().splitlines()]
        assert job in [entry.get("job") for entry in entries]


def test_a_job_that_crashes_overruns_or_raises_ends_in_error_and_the_others_finish(rig, postgres):
    rig.set(database_url=postgres.new_database(), time_limit_seconds=10, max_attempts=2)
    rig.redis()
    worker, (_, client) = rig.worker(2), rig.api_here()
    names = ("never ends", "kills its process", "sound", "raises", "sound too")
    ids = [accepted(client, strip(name)) for name in names]
    ended = rig.settled()
    assert [(ended[job].state, ended[job].error_reason, ended[job].verdict, ended[job].attempts) for job in ids] == [
        ("error", "time-limit", None, 1),
        ("error", "worker-lost", None, 2),
        ("done", None, "fail", 1),
        ("error", "internal", None, 1),
        ("done", None, "fail", 1),
    ]
    assert worker.is_running
    assert "ZeroDivisionError" in worker.events("the audit raised an exception")[0]["exception"]


@pytest.mark.sample(0)
def test_a_job_that_kills_its_whole_worker_ends_in_error_and_spares_its_neighbour(rig, postgres):
    rig.set(database_url=postgres.new_database(), max_attempts=2)
    rig.redis()
    rig.hold.touch()
    worker, (_, client) = rig.worker(2), rig.api_here()
    neighbour = accepted(client, strip("held"))
    eventually(lambda: rig.count("running"))
    poison = accepted(client, strip("kills its worker"))
    eventually(lambda: not worker.is_running)
    eventually(lambda: rig.count("queued") == 2)
    release(rig)
    eventually(lambda: (worker.is_running or worker.start(), not rig.count("queued", "running"))[1])
    ended = rig.settled()
    assert (ended[poison].state, ended[poison].error_reason, ended[neighbour].state) == ("error", "worker-lost", "done")


@pytest.mark.sample(1)
@pytest.mark.parametrize("has_broker", [True, False])
def test_stopping_a_worker_finishes_its_job_or_gives_it_back(rig, server_programs, has_broker):
    rig.set(lease_seconds=600, stop_seconds=0.2)
    if has_broker:
        rig.redis()
    hasty, (_, client) = rig.worker(), rig.api_here()
    ids = hold_jobs(rig, client, "stop", running=1)
    assert hasty.stop() == 0
    assert [client.get(f"/v1/audits/{ids[0]}").json()[key] for key in ("state", "attempts")] == ["queued", 0]

    rig.set(stop_seconds=600)
    patient = rig.worker()
    eventually(lambda: rig.count("running"))
    patient.child.send_signal(signal.SIGINT)
    eventually(lambda: patient.events("worker stopping"))
    release(rig)
    assert patient.child.wait(60) == 0
    assert (rig.count("done"), rig.count("queued")) == (1, 5)
    if not has_broker:
        return
    # Each job that was left must still have its message.
    rig.worker()
    rig.assert_one_result_each(ids)


def test_serve_alone_picks_up_its_jobs_after_it_is_killed(rig):
    api, client = rig.api()
    ids = hold_jobs(rig, client, "alone", running=1)
    family = api.family()
    api.stop(signal.SIGKILL)
    # Nothing is left auditing for a parent that has gone.
    eventually(lambda: not any(each.is_running() and each.status() != psutil.STATUS_ZOMBIE for each in family))
    release(rig)
    api.start()
    rig.assert_one_result_each(ids)
