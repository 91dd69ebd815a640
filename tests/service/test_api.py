import hashlib
import io
import json
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from prometheus_client.parser import text_string_to_metric_families
from rig import QUICK, TABLE, accepted, drain, post, strip

from tankcheck_services.api.job_model import Job
from tankcheck_services.api.uploads import WORKBOOK
from tankcheck_services.jobs import Fault
from tankcheck_services.store import leases
from tanks import OPEN, ROOT, data_of

on_sqlite = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)


def limit(service, **limits):
    service.settings = service.settings.model_copy(update=limits)


def stored(client):
    return client.get("/v1/audits").json()["items"]


def refusal(response, status):
    assert (response.status_code, response.headers["content-type"]) == (status, "application/problem+json")
    assert response.json()["status"] == status
    return response.json()


def upload(*contents):
    return [("file", (f"{number}.csv", content)) for number, content in enumerate(contents)]


def workbook(text):
    book = openpyxl.Workbook()
    for line in text.decode().splitlines():
        book.active.append(line.split(","))
    book.save(content := io.BytesIO())
    return content.getvalue()


def test_a_design_is_stored_as_sent_under_a_fixed_version(client):
    content = OPEN.read_text().replace("\n", "\r\n").encode("utf-16")
    response = post(client, content, rules="eurocode", filename="C:\\Tanks\\Łódź.yaml")
    job = response.json()
    assert (response.status_code, response.headers["location"]) == (202, f"/v1/audits/{job['id']}")
    assert (job["state"], job["verdict"], job["audit"]) == ("queued", None, None)
    assert job["file"] == {"name": "Łódź.yaml", "sha256": hashlib.sha256(content).hexdigest()}
    locked = (ROOT / "rules" / "tankcheck_rules" / "sets.lock").read_text()
    assert "{id}@{version} {sha256}\n".format(**job["rule_set"]) in locked
    assert client.get(response.headers["location"]).json() == job
    assert client.get(f"/v1/audits/{job['id']}/file").content == content


@pytest.mark.parametrize(
    ("database_url", "path", "options"),
    [("postgresql", OPEN, {"method": "panels"}), ("sqlite", TABLE, {"fixes": "true"})],
    indirect=["database_url"],
)
def test_the_audit_is_the_command_lines_byte_for_byte(client, service, run, path, options):
    job = accepted(client, path.read_bytes(), **options)
    drain(service)
    flags = ["--method", "panels", "--no-fixes"] if "method" in options else []
    for form in ("text", "json"):
        _, printed, _ = run("check", path, "--rules", QUICK["rules"], "--format", form, *flags)
        assert client.get(f"/v1/audits/{job}/report", params={"format": form}).text == printed
    answer = client.get(f"/v1/audits/{job}")
    assert (answer.json()["audit"], answer.json()["verdict"]) == (json.loads(printed), "fail")
    # The description names every key that the engine writes.
    assert (
        json.loads(Job.model_validate_json(answer.text).model_dump_json(by_alias=True, exclude_unset=True))
        == answer.json()
    )


@on_sqlite
@pytest.mark.parametrize("labelled", [True, False])
@pytest.mark.parametrize(
    ("kind", "content", "name"),
    [
        ("application/yaml", OPEN.read_bytes(), data_of(OPEN)["name"]),
        ("application/json; charset=utf-8", json.dumps(data_of(OPEN)).encode(), data_of(OPEN)["name"]),
        ("text/csv", strip(), "Section table"),
        (WORKBOOK, workbook(strip()), "Section table"),
    ],
    ids=["yaml", "json", "csv", "xlsx"],
)
def test_each_kind_of_file_is_known_by_its_type_or_else_its_content(client, kind, content, name, labelled):
    kind = kind if labelled else "application/octet-stream"
    assert post(client, content, {"Content-Type": kind}).json()["design"] == name
    assert client.post("/v1/audits", params=QUICK, files={"any": ("blob", content, kind)}).json()["design"] == name


@on_sqlite
def test_an_invalid_design_is_refused_at_once_with_the_place_of_each_fault(client):
    text = OPEN.read_text().replace("length:", "lenght:")
    line = 1 + text[: text.index("lenght")].count("\n")
    errors = refusal(post(client, text.encode(), filename="tank.yaml"), 422)["errors"]
    assert ("tank.yaml", line, "tank.lenght") in [(each["file"], each["line"], each["key"]) for each in errors]
    assert stored(client) == []


@on_sqlite
@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("", "rules: is required"),
        ("rules=eurocod", 'Did you mean "eurocode"'),
        ("rules=eurocode@9", "has no version"),
        ("rules=aci350-20", "gives no verdict"),
        (f"rules={ROOT}/examples/project-rules/project.yaml", "is a path"),
        ("rules=examples/project-rules/project.YML", "is a path"),
        ("rules=eurocode&rules=aci350-06", "given twice"),
        ("rules=eurocode&metod=panels", "metod: is not a parameter"),
        ("rules=eurocode&wait=nan", "wait"),
    ],
)
def test_faulty_options_are_refused(client, query, words):
    assert words in refusal(client.post(f"/v1/audits?{query}", content=strip()), 422)["detail"]


@on_sqlite
def test_a_body_that_cannot_be_read_whole_is_refused(client):
    refusal(post(client, headers={"Content-Type": "application/pdf"}), 415)
    refusal(post(client, headers={"Content-Encoding": "gzip"}), 415)
    refusal(post(client, b""), 422)
    assert (
        "/v1/batches" in refusal(client.post("/v1/audits", params=QUICK, files=upload(strip(), strip())), 422)["detail"]
    )
    refusal(client.post("/v1/audits", params=QUICK, files=upload(strip()), data={"method": "panels"}), 422)
    whole = client.build_request("POST", "/v1/batches", files=upload(strip(), strip()))
    headers = {"Content-Type": whole.headers["content-type"]}
    refusal(client.post("/v1/batches", params=QUICK, content=whole.read()[:-45], headers=headers), 400)
    assert stored(client) == []


def test_a_batch_reports_its_progress_and_has_no_verdict_while_a_job_has_none(client, service):
    response = client.post("/v1/batches", params=QUICK, files=upload(strip("a"), strip("b"), strip("a")))
    batch, place = response.json(), response.headers["location"]
    assert (response.status_code, batch["states"]["queued"], batch["finished"]) == (202, 3, False)
    assert [job["file"]["name"] for job in batch["jobs"]] == ["0.csv", "1.csv", "2.csv"]
    claim = leases.claim(service.database, batch["jobs"][1]["id"], 60)
    drain(service)
    assert client.get(place).json()["states"] == {"queued": 0, "running": 1, "done": 2, "error": 0}
    leases.fail(service.database, claim, Fault("internal", "Broken."), 3)
    batch = client.get(place, params={"wait": 30}).json()
    assert (batch["finished"], batch["verdict"], batch["verdicts"]["fail"]) == (True, None, 2)
    job = client.get(f"/v1/audits/{claim.job}").json()
    assert (job["state"], job["verdict"], job["error"]) == ("error", None, {"reason": "internal", "detail": "Broken."})
    refusal(client.get(f"/v1/audits/{claim.job}/report"), 409)


@on_sqlite
def test_a_batch_with_invalid_files_stores_none_and_names_them_all(client):
    response = client.post("/v1/batches", params=QUICK, files=upload(b"x", strip(), strip().replace(b"400", b"thick")))
    assert {error["file"] for error in refusal(response, 422)["errors"]} == {"0.csv", "2.csv"}
    assert stored(client) == []


def test_twenty_simultaneous_requests_with_one_key_make_one_job(client, service):
    limit(service, max_queued_jobs=1)
    key = {"Idempotency-Key": "one"}
    with ThreadPoolExecutor(20) as pool:
        answers = list(pool.map(lambda _: post(client, headers=key), range(20)))
    (job,) = stored(client)
    assert {(answer.status_code, answer.json()["id"]) for answer in answers} == {(202, job["id"])}
    refusal(post(client, strip("other"), key), 409)
    refusal(post(client, headers=key, rules="eurocode"), 409)
    refusal(post(client, headers=key, fixes="true"), 409)
    assert client.post("/v1/audits", params=QUICK, files=upload(strip()), headers=key).json()["id"] == job["id"]
    assert len(stored(client)) == 1


def test_simultaneous_requests_cannot_overfill_a_projects_queue(client, service):
    limit(service, max_queued_jobs=5)
    with ThreadPoolExecutor(12) as pool:
        answers = list(pool.map(lambda _: post(client), range(12)))
    assert sorted(answer.status_code for answer in answers) == [202] * 5 + [429] * 7
    assert all(answer.headers["retry-after"] for answer in answers if answer.status_code == 429)
    drain(service)
    accepted(client)


@on_sqlite
def test_sizes_past_a_limit_get_413(client, service):
    limit(service, max_batch_size=2, max_table_rows=3)
    assert "2 files" in refusal(client.post("/v1/batches", params=QUICK, files=upload(*[strip()] * 3)), 413)["detail"]
    for content in (TABLE.read_bytes(), workbook(TABLE.read_bytes())):
        assert "more than 3 rows" in refusal(post(client, content), 413)["detail"]
    limit(service, max_body_bytes=len(strip()))
    refusal(post(client, strip() + b"\n"), 413)
    refusal(post(client, iter([strip(), b"\n"])), 413)
    assert stored(client) == []
    accepted(client)


def test_the_list_is_filtered_and_paged_newest_first(client, service):
    first = [accepted(client) for _ in range(3)]
    drain(service)
    last = accepted(client, OPEN.read_bytes(), rules="aci350-06")

    def ids(**filters):
        return [job["id"] for job in client.get("/v1/audits", params=filters).json()["items"]]

    page = client.get("/v1/audits", params={"limit": 3}).json()
    assert [job["id"] for job in page["items"]] == [last, first[2], first[1]]
    assert ids(after=page["next"]) == [first[0]]
    assert client.get("/v1/audits", params={"limit": 4}).json()["next"] is None
    newest = page["items"][0]
    for filters in (
        {"state": "queued"},
        {"rules": "aci350-06@2.0.0"},
        {"design": newest["design"]},
        {"batch": newest["batch"]},
    ):
        assert ids(**filters) == [last]
    assert ids(since=newest["submitted_at"]) == [last]
    assert ids(until=newest["submitted_at"]) == ids(verdict="fail") == first[::-1]
    assert ids(design="' OR ''='") == ids(design="\0") == ids(verdict="pass") == []


def test_a_name_comes_back_as_it_was_typed(client, service):
    name = "=1+1 <b>Łódź</b> '); -- %s \U0001f6b0"
    job = accepted(client, json.dumps(data_of(OPEN) | {"name": name}).encode(), filename='a"\r\nX-Evil: 1\0.json')
    assert client.get(f"/v1/audits/{job}").json()["design"] == name
    sent = client.get(f"/v1/audits/{job}/file")
    assert sent.headers["content-disposition"].startswith("attachment; filename*=UTF-8''a%22%0D%0A")
    assert sent.headers["x-content-type-options"] == "nosniff"


@on_sqlite
def test_rule_sets_are_described(client):
    sets = client.get("/v1/rule-sets").json()["items"]
    assert {"eurocode", "aci350-06", "is3370-2021"} <= {each["id"] for each in sets}
    detail = client.get("/v1/rule-sets/eurocode@1.0.0").json()
    uplift = next(rule for rule in detail["rules"] if rule["id"] == "en1997-1/uplift")
    assert (detail["version"], uplift["kind"], uplift["citation"]["clause"]) == ("1.0.0", "check", "2.4.7.4")
    refusal(client.get("/v1/rule-sets/pyproject.json"), 404)
    refusal(client.get("/v1/nothing"), 404)


def test_metrics_count_what_the_database_holds(client, service):
    accepted(client), accepted(client)
    drain(service)
    failed, running, _ = (accepted(client) for _ in range(3))
    leases.fail(service.database, leases.claim(service.database, failed, 60), Fault("time-limit", "Slow."), 3)
    leases.claim(service.database, running, 60)
    families = text_string_to_metric_families(client.get("/metrics").text)
    values = {(each.name, *each.labels.values()): each.value for family in families for each in family.samples}
    assert values["tankcheck_queue_depth",] == values["tankcheck_jobs_running",] == 1
    assert values["tankcheck_verdicts_total", "fail"] == values["tankcheck_job_duration_seconds_bucket", "900.0"] == 2
    assert (values["tankcheck_verdicts_total", "pass"], values["tankcheck_job_errors_total", "time-limit"]) == (0, 1)
    assert values["tankcheck_queue_age_seconds",] > 0 < values["tankcheck_job_duration_seconds_sum",]
