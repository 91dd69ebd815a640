"""Studies over HTTP. What the command gives on this machine is what the service must give."""

import json
import random
import re
import signal
import zlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
import sqlalchemy as sa
from rig import accepted, drain, post, strip

import servers
from tankcheck.design.starting.templates import starting_design
from tankcheck.reports.formats import STUDY_FORMATS
from tankcheck.studies import running
from tankcheck.studies.impact.study import Impact
from tankcheck.studies.kinds import kind_of
from tankcheck_services.cli import studying
from tankcheck_services.jobs import PIECE, Fault, FixedSet, Result
from tankcheck_services.store import leases, tables
from tankcheck_services.worker.auditing import outcome_of

SETS = ["is3370-1965", "is3370-2009-wsm"]
UNDER_BOTH = ["--rules", SETS[0], "--rules", SETS[1]]
WALL = starting_design("wall").encode()
THICKNESS = "members.walls.thickness=250mm:350mm:50mm"
OF_A_ROW = "thickness=250mm:350mm:50mm"
LOST = Fault("worker-lost", "Its worker fell silent.")

on_sqlite = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)


def strips(count):
    return {f"strip {number}.csv": strip(f"wall {number}") for number in range(count)}


def ask(client, kind="impact", files=None, headers=None, **options):
    files = strips(2) if files is None else files
    options = {"rules": SETS} | ({} if kind == "sweep" else {"cost": False}) | options
    parts = [("file", each) for each in files.items()]
    return client.post(f"/v1/studies/{kind}", params=options, files=parts, headers=headers)


def begun(client, *arguments, **options):
    response = ask(client, *arguments, **options)
    assert response.status_code == 202, response.text
    return response.headers["location"]


def saved(folder, files):
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return [folder / name for name in files]


def claimed(service):
    return leases.claim(service.database, leases.oldest_queued(service.database), 60)


def with_limits(service, **limits):
    service.settings = service.settings.model_copy(update=limits)


@pytest.mark.sample(1)
@on_sqlite
@pytest.mark.parametrize(
    ("kind", "files", "options", "flags"),
    [
        ("compare", {"Łódź.csv": strip("=<b>")}, {"cost": True, "topic": "shear"}, ["--topic", "shear"]),
        ("sweep", strips(1), {"vary": OF_A_ROW, "topic": "shear"}, ["--vary", OF_A_ROW, "--topic", "shear"]),
        ("impact", strips(2) | {"faulty.yaml": b"format: 1"}, {}, ["--no-cost"]),
    ],
    ids=["compare", "sweep", "impact"],
)
def test_each_format_is_what_the_command_writes(
    client, service, run, tmp_path, monkeypatch, kind, files, options, flags
):
    key = {"Idempotency-Key": "1"}
    address = begun(client, kind, files, key, **options)
    assert client.get(f"{address}/report").status_code == 409
    drain(service)
    local, answered = {}, running.answered
    monkeypatch.setattr(
        running, "answered", lambda study, *_: local.get(study) or local.setdefault(study, answered(study, 1))
    )
    saved(tmp_path, files)
    monkeypatch.chdir(tmp_path)
    for form in STUDY_FORMATS:
        status, printed, _ = run(kind, *files, *UNDER_BOTH, *flags, "--format", form)
        assert (status, client.get(f"{address}/report", params={"format": form}).text) == (0, printed)
    # What --server would send is taken for a repeat of the upload, so it is the same study.
    (stated,) = local
    repeat = client.post(f"/v1/studies/{kind_of(stated)}/stated", content=stated.model_dump_json(), headers=key)
    assert repeat.headers["location"] == address
    study = client.get(address).json()
    assert (study["state"], study["not_audited"]) == ("done", int(kind == "impact"))
    assert [each["name"] for each in study["files"]] == list(files)
    assert any(each.startswith("faulty.yaml:1:") for each in study["notices"]) == (kind == "impact")


@pytest.mark.sample(0)
def test_a_worker_killed_in_the_middle_changes_nothing(rig, postgres, run, tmp_path):
    rig.set(database_url=postgres.new_database(), lease_seconds=2)
    rig.redis()
    rig.hold.touch()
    (victim, _), (url, client) = (rig.worker(), rig.worker()), rig.api_here()
    paths = saved(tmp_path, strips(1) | {"held 1.csv": strip(), "held 2.csv": strip()} | strips(4))

    def kill_one():
        try:
            servers.eventually(lambda: rig.count("done") and rig.count("running") == 2 and rig.count("queued"))
            servers.eventually(lambda: len(rig.rows(sa.select(tables.jobs).filter_by(progress="Held"))) == 2)
            victim.stop(signal.SIGKILL)
        finally:
            rig.hold.unlink()

    def written(folder, *options):
        study = ("impact", *paths, "absent.csv", *UNDER_BOTH, "--no-cost", "--format", "html")
        status, page, told = run(*study, "--plots", tmp_path / folder, *options)
        return (
            status,
            page,
            told.splitlines()[-1],
            {each.name: each.read_text() for each in tmp_path.glob(f"{folder}/*")},
        )

    with ThreadPoolExecutor() as pool:
        killing = pool.submit(kill_one)
        remote = written("remote", "--server", url)
        killing.result()
    assert remote == written("local", "--jobs", 1)
    assert (remote[0], bool(remote[3])) == (0, True)
    assert sorted(job.attempts for job in rig.settled().values()) == [1] * len(paths) + [2]
    assert client.get("/v1/studies").json()["items"][0]["pieces"] == {"total": 6, "done": 6, "lost": []}

    for study in (("compare", "--no-cost"), ("sweep", "--vary", OF_A_ROW)):
        remote, local = (run(*study, paths[0], *UNDER_BOTH, *each) for each in (("--server", url), ("--jobs", 1)))
        assert remote[:2] == (0, local[1])

    status, _, told = run("compare", paths[0], "--rules", SETS[0], "--rules", "own.yaml", "--server", url)
    assert (status, "is a path" in told) == (2, True)


def test_with_no_answer_from_the_service_the_command_exits_4(run, tmp_path, monkeypatch):
    monkeypatch.setattr(studying, "PATIENCE", 0)
    study = ("compare", *saved(tmp_path, strips(1)), *UNDER_BOTH, "--server", f"http://127.0.0.1:{servers.free_port()}")
    status, printed, told = run(*study)
    assert (status, printed, "cannot be reached" in told) == (4, "", True)
    assert run(*study, "--jobs", 2)[0] == 2


@on_sqlite
def test_a_lost_piece_is_named_in_every_format_and_the_study_still_ends(client, service):
    address = begun(client)
    while leases.fail(service.database, claim := claimed(service), LOST, 3) != {claim.job: "error"}:
        assert client.get(address).json()["pieces"]["lost"] == []
    drain(service)
    study = client.get(address, params={"wait": 60}).json()
    assert (study["state"], study["not_audited"], study["pieces"]["done"]) == ("done", 1, 1)
    assert [(each["job"], each["reason"]) for each in study["pieces"]["lost"]] == [(claim.job, "worker-lost")]
    for form in ("text", "json", "csv", "html"):
        report = " ".join(client.get(f"{address}/report", params={"format": form}).text.split())
        assert "strip 0.csv" in report
        assert "fell silent" in report


@on_sqlite
def test_in_any_order_of_events_the_reports_are_written_once_after_every_piece_has_ended(client, service):
    database, chance = service.database, random.Random(1)
    address, claims = begun(client, files=strips(9)), []
    while not claims or claims[-1].place < 9:
        assert client.get(address, params={"wait": 0}).json()["state"] in ("queued", "running")
        if job := leases.oldest_queued(database):
            claims.append(leases.claim(database, job, chance.choice([-1, 60])))
        if claims[-1].place == 9:
            break
        match chance.randrange(4), chance.choice(claims[-4:] if job else claims):
            case 0, claim:
                leases.finish(database, claim, Result(None, {PIECE: zlib.compress(b"%d" % claim.place)}, 1))
            case 1, claim:
                leases.give_back(database, claim)
            case 2, claim:
                leases.fail(database, claim, LOST, 2)
            case _:
                leases.reclaim(database, 2)
    outcomes, pieces = claims[-1].outcomes, client.get(address).json()["pieces"]
    done = {place: int(zlib.decompress(each)) for place, each in enumerate(outcomes) if isinstance(each, bytes)}
    assert list(done) == list(done.values())
    assert (len(outcomes), len(done), leases.oldest_queued(database)) == (9, pieces["done"], None)
    assert 0 < len(pieces["lost"]) == 9 - len(done) < 9


@pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)
def test_pieces_that_end_together_leave_one_job_to_write_the_reports(client, service):
    with ThreadPoolExecutor() as pool:
        for _ in range(5):
            begun(client)
            both = [claimed(service), claimed(service)]
            assert all(
                pool.map(lambda each: leases.finish(service.database, each, Result(None, {PIECE: b"1"}, 1)), both)
            )
            assert (claimed(service).place, leases.oldest_queued(service.database)) == (2, None)


def test_pieces_are_not_audits_and_an_audit_does_not_wait_for_a_whole_study(client, service):
    begun(client, files=strips(6))
    audit, taken = accepted(client), []
    while leases.oldest_queued(service.database):
        taken.append(claim := claimed(service))
        leases.finish(service.database, claim, Result("fail" if claim.job == audit else None, {PIECE: b"1"}, 1))
    assert ([each.job for each in taken].index(audit), len(taken)) == (2, 8)
    assert [each["id"] for each in client.get("/v1/audits").json()["items"]] == [audit]
    assert client.get(f"/v1/audits/{taken[0].job}").status_code == 404
    begun(client)
    metrics = dict(line.rsplit(" ", 1) for line in client.get("/metrics").text.splitlines() if line[0] != "#")
    assert sum(float(count) for name, count in metrics.items() if name.startswith("tankcheck_verdicts")) == 1
    counted = (
        "job_duration_seconds_count",
        "job_duration_seconds_sum",
        'study_jobs_total{state="done"}',
        "queue_depth",
    )
    assert [float(metrics[f"tankcheck_{name}"]) for name in counted] == [1, 1, 7, 2]
    assert float(metrics["tankcheck_queue_age_seconds"]) > 0


@on_sqlite
def test_a_finished_study_outlives_an_upgrade_and_an_unfinished_one_is_never_mixed(client, service, monkeypatch):
    finished = begun(client, files=strips(1))
    drain(service)
    before = [client.get(f"{finished}/report", params={"format": form}).content for form in STUDY_FORMATS]
    unfinished = begun(client, files=strips(1))
    piece = claimed(service)
    for other in (FixedSet(SETS[0], "1.0.0", "0" * 64), FixedSet(SETS[0], "7.0.0", "")):
        assert outcome_of(replace(piece, sets=piece.sets | {SETS[0]: other}), service.catalogue).reason == "rule-set"
    leases.finish(service.database, piece, outcome_of(piece, service.catalogue))

    monkeypatch.setattr("tankcheck_services.worker.studying.__version__", "99")
    monkeypatch.delattr(Impact, "answer")
    leases.fail(service.database, last := claimed(service), outcome_of(last, service.catalogue), 1)
    assert [client.get(f"{finished}/report", params={"format": form}).content for form in STUDY_FORMATS] == before
    assert client.get(unfinished).json()["state"] == "error"
    assert "Send it again" in client.get(f"{unfinished}/report").json()["detail"]
    for statement in (tables.studies.update().values(size=0), tables.studies.delete()):
        with pytest.raises(sa.exc.IntegrityError, match="cannot be changed"), service.database.writing() as connection:
            connection.execute(statement)


def test_a_key_sees_only_its_own_projects_studies_and_a_repeat_makes_no_second(client, run):
    ours, theirs = (
        {"Authorization": f"Bearer {run('keys', 'create', name)[1].strip()}", "Idempotency-Key": "1"}
        for name in ("ours", "theirs")
    )
    address = begun(client, headers=ours)
    assert begun(client, headers=ours) == address != begun(client, headers=theirs)
    assert [ask(client, headers=ours, cost=True).status_code, post(client, headers=ours).status_code] == [409, 409]
    reports = (f"{address}/report", f"{address}/plots", f"{address.replace('v1', 'page')}/result")
    for path, status in ((address, 200), *((each, 409) for each in reports)):
        assert [client.get(path, headers=each).status_code for each in (ours, theirs, {})] == [status, 404, 401]
    assert ask(client).status_code == client.post("/v1/studies/impact/stated").status_code == 401

    later = begun(client, "compare", strips(1), ours | {"Idempotency-Key": "2"})
    workings = f"{later.replace('v1', 'page')}/workings?topic=shear"
    assert [client.post(workings, headers=each).status_code for each in (theirs, {})] == [404, 401]

    def listed(**filters):
        page = client.get("/v1/studies", params=filters, headers=ours).json()
        return [f"/v1/studies/{each['id']}" for each in page["items"]], page["next"]

    first, after = listed(limit=1)
    assert (first, listed(after=after), listed(kind="impact")) == ([later], ([address], None), ([address], None))
    assert client.get("/v1/studies", params={"after": after}, headers=theirs).status_code == 422


@on_sqlite
def test_a_faulty_study_is_refused_at_once_with_the_place_and_the_cause(client, tmp_path):
    (own := tmp_path / "own.yaml").write_text(f"id: own\nversion: 1.0.0\ntitle: Own\nextends: {SETS[0]}\n")
    wall, faulty = {"wall.yaml": WALL}, {"wall.yaml": WALL.replace(b"height:", b"hieght:", 1)}
    for kind, files, options, said in (
        ("compare", faulty, {}, r"wall.yaml:\d+: .*hieght"),
        ("sweep", faulty, {"vary": THICKNESS}, r"wall.yaml:\d+: .*hieght"),
        ("compare", wall, {"rules": [SETS[0], str(own)]}, "rules: is a path"),
        ("compare", wall, {"rules": SETS[0]}, "Give --rules once for each"),
        ("compare", wall, {"method": ["hand", "shell"]}, "method: is given twice"),
        ("compare", wall, {"topic": "sheer"}, 'Did you mean "shear"'),
        ("compare", strips(2), {}, "one design"),
        ("sweep", wall, {}, "vary: is required"),
        ("sweep", wall, {"vary": THICKNESS.replace("thickness", "thicknes")}, "thicknes"),
        ("impact", {}, {}, "no design"),
        ("impact", {}, {"generate": 1, "shape": "cube"}, "cube"),
    ):
        response = ask(client, kind, files, **options)
        assert (response.status_code, bool(re.search(said, response.json()["detail"]))) == (422, True), response.text
    sound = {"designs": [], "rules": SETS, "generate": 1}
    for stated in (b"{", json.dumps(sound | {"method": "guess"}), json.dumps(sound | {"rules": [SETS[0], str(own)]})):
        assert client.post("/v1/studies/impact/stated", content=stated).status_code == 422
    assert client.get("/v1/studies").json()["items"] == []


def test_a_study_past_a_limit_is_refused_and_its_held_pieces_count_in_the_queue(client, service):
    with_limits(service, max_study_pieces=6, max_queued_jobs=8, max_batch_size=3, max_table_rows=2)
    assert "makes 7 jobs" in ask(client, files={}, generate=7).json()["detail"]
    for files in (strips(4), {"long.csv": strip() + strip("other").splitlines()[1]}):
        assert ask(client, files=files).status_code == 413
    address = begun(client, files={}, generate=6, seed=7, shape=["wall", "circular"])
    assert client.get(address).json()["pieces"]["total"] == 6
    assert [ask(client, files=strips(count)).status_code for count in (3, 2, 1)] == [429, 202, 429]
    assert post(client).status_code == 429
    leases.fail(service.database, piece := claimed(service), LOST, 1)
    assert post(client).status_code == 202
    study = Impact.model_validate_json(piece.question)
    assert (study.designs, study.generate, study.seed, study.shapes) == ((), 6, 7, ("wall", "circular"))
    with_limits(service, max_body_bytes=100)
    assert client.post("/v1/studies/impact/stated", content=b" " * 101).status_code == 413
