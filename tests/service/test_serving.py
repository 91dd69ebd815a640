"""A running service, through its description and its own client."""

import json
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import httpx
import pytest
from rig import QUICK, TABLE, accepted, post, strip

import servers
from tankcheck_services import logs
from tanks import OPEN, ROOT

OPTIONS = ("--rules", QUICK["rules"], "--no-fixes")


@pytest.fixture
def stand_in(rig):
    """Starts a local server that answers each request by a function of it. None drops the connection."""

    def start(answer):
        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                if reply := answer(self, self.rfile.read(int(self.headers.get("content-length", 0)))):
                    self.send_response(reply[0])
                    self.send_header("Location", "/elsewhere")
                    self.end_headers()
                    self.wfile.write(reply[1])

            do_POST = do_GET

            def log_message(self, *arguments):
                pass

        server = rig.enter_context(HTTPServer(("127.0.0.1", 0), Handler))
        threading.Thread(target=server.serve_forever, daemon=True).start()
        rig.callback(server.shutdown)
        return f"http://127.0.0.1:{server.server_port}"

    return start


def test_submit_prints_and_exits_as_check_does(rig, run, tmp_path, monkeypatch):
    monkeypatch.setenv("TANKCHECK_API_KEY", run("keys", "create", "ours")[1])
    rig.set(max_queued_jobs=1)
    url, _ = rig.api_here(1)
    (faulty := tmp_path / "faulty.yaml").write_text(OPEN.read_text().replace("length:", "lenght:"))
    for arguments in (
        [TABLE],
        [TABLE, "--format", "json"],
        [OPEN, faulty, "absent.yaml", TABLE],
        [TABLE, OPEN, "--format", "json"],
    ):
        local, remote = run("check", *arguments, *OPTIONS), run("submit", *arguments, *OPTIONS, "--server", url)
        assert remote[:2] == local[:2]
        assert set(local[2].splitlines()) <= set(remote[2].splitlines())
    job = remote[2].split("accepted as job ")[1].split()[0]
    assert run("verify", job, TABLE)[0] == run("verify", job, TABLE, "--server", url)[0] == 0
    assert run("verify", job, OPEN)[0] == 1

    (raising := tmp_path / "raises.csv").write_bytes(strip("raises"))
    status, _, message = run("submit", raising, TABLE, *OPTIONS, "--server", url)
    assert (status, "No verdict was reached" in message) == (4, True)
    raising.write_bytes(strip() + b" " * 30_000_000)
    status, _, message = run("submit", raising, *OPTIONS, "--server", url, "--patience", "0")
    assert (status, "larger than the limit" in message) == (2, True)
    assert run("submit", TABLE, "--rules", "nonsense", "--server", url)[0] == 2
    status, _, message = run("submit", TABLE, *OPTIONS, "--server", url, "--key", "wrong")
    assert (status, "401" in message) == (2, True)
    rig.hold.touch()
    raising.write_bytes(strip("held"))
    status, _, message = run("submit", raising, *OPTIONS, "--server", url, "--timeout", "0.5")
    assert (status, "stays in the queue" in message) == (4, True)


def test_submit_makes_one_job_though_answers_are_lost(rig, run, stand_in):
    _, client = rig.api_here(1)
    mishaps = [None, (502, b"<html>Bad gateway</html>")]

    def flaky_proxy(request, body):
        headers = {
            name: request.headers[name] for name in ("Idempotency-Key", "Content-Type") if name in request.headers
        }
        response = client.request(request.command, request.path, content=body, headers=headers)
        return mishaps.pop() if mishaps else (response.status_code, response.content)

    assert run("submit", TABLE, *OPTIONS, "--server", stand_in(flaky_proxy))[0] == 1
    assert (mishaps, len(rig.settled())) == ([], 1)


def test_submit_never_passes_without_an_audit(run, stand_in):
    asked = []
    for server, expected in (
        (f"http://127.0.0.1:{servers.free_port()}", 4),
        (stand_in(lambda *_: (200, b"<html>Sign in</html>")), 4),
        (stand_in(lambda request, _: asked.append(request.path) or (302, b"")), 2),
        ("localhost:8000", 2),
    ):
        assert run("submit", TABLE, *OPTIONS, "--server", server, "--patience", "0")[:2] == (expected, "")
    assert len(asked) == 1


def test_a_study_that_no_worker_begins_is_told_once_while_the_command_waits(run, stand_in, monkeypatch):
    monkeypatch.setattr("tankcheck_services.client._STALLED", {"queued": 0, "running": 600})
    study = {"id": "abc", "progress": None, "error": None, "not_audited": None, "notices": []}
    ended = {"state": "error", "error": {"reason": "internal", "detail": "Ended by the test."}}
    answers = [{"state": "queued"}] * 3 + [{"state": "running", "progress": "1 of 2"}] * 2 + [ended]
    server = stand_in(lambda *_: (200, json.dumps(study | answers.pop(0)).encode()))
    status, printed, told = run("sweep", TABLE, *OPTIONS[:2], "--vary", "cover=40,50", "--server", server)
    assert (status, printed, told.count("Still waiting"), "Study abc has not started" in told) == (4, "", 1, True)


def test_waiting_holds_no_thread_and_ends_with_the_server(rig):
    api, client = rig.api()
    rig.hold.touch()
    job = accepted(client, strip("held"))
    # More than the threads that the server has for all its routes.
    crowd = rig.enter_context(httpx.Client(base_url=api.url, timeout=100, limits=httpx.Limits(max_connections=None)))
    with ThreadPoolExecutor(80) as pool:
        waits = [pool.submit(crowd.get, f"/v1/audits/{job}", params={"wait": 90}) for _ in range(80)]
        servers.eventually(lambda: len(api.family()[0].net_connections()) > 80)
        assert client.get("/v1/audits").status_code == 200
        assert not any(each.done() for each in waits)
        rig.hold.unlink()
        assert {each.result().json()["state"] for each in waits} == {"done"}
        assert post(client, wait=60).status_code == 200

        rig.hold.touch()
        last = pool.submit(post, crowd, strip("held again"), wait=90)
        servers.eventually(lambda: rig.count("running"))
        api.child.terminate()
        assert last.result().status_code == 202


def test_listening_beyond_loopback_needs_a_key_and_a_taken_port_is_named(stand_in, run, monkeypatch):
    monkeypatch.setattr(logs, "start", lambda: None)

    def serve(*options):
        return run("serve", *options)[::2]

    # On a port that is taken, so that nothing could be opened even if the guard failed.
    port = stand_in(lambda *_: None).rpartition(":")[2]
    status, message = serve("--host", "0.0.0.0", "--port", port)
    assert (status, "tankcheck keys create" in message) == (2, True)
    status, message = serve("--port", port)
    assert (status, f"port {port}" in message) == (2, True)


def test_a_command_that_needs_the_extra_says_so_and_the_others_do_not_load_it():
    code = (
        "import sys; sys.modules['sqlalchemy'] = sys.modules['fastapi'] = None; "
        "from tankcheck_services import cli, client, verifying; cli.main(['serve'])"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.returncode, "needs the service extra" in done.stderr) == (2, True)


@pytest.mark.sample(0)
def test_schemathesis_finds_no_departure_from_the_description(rig, postgres, run, monkeypatch, tmp_path, request):
    rig.set(database_url=(url := postgres.new_database()))
    monkeypatch.setenv("TANKCHECK_DATABASE_URL", url)
    key = f"Bearer {run('keys', 'create', 'ours')[1].strip()}"
    api, client = rig.api()
    client.headers["Authorization"] = key
    job = post(client, wait=60).json()
    two_sets = {"rules": [QUICK["rules"], "is3370-2009-wsm"], "cost": False, "wait": 60}
    study = client.post("/v1/studies/compare", params=two_sets, content=strip()).json()
    assert study["state"] == "done"
    (tmp_path / "schemathesis.toml").write_text(
        f'[[operations]]\ninclude-path-regex = "^/v1/audits/"\nparameters = {{ "path.id" = "{job["id"]}" }}\n'
        f'[[operations]]\ninclude-path-regex = "^/v1/batches/"\nparameters = {{ "path.id" = "{job["batch"]}" }}\n'
        f'[[operations]]\ninclude-path-regex = "^/v1/studies/.id"\nparameters = {{ "path.id" = "{study["id"]}" }}\n'
        # A request that happened to be valid would otherwise set the worker minutes of work.
        '[[operations]]\ninclude-path = "/v1/studies/compare"\nparameters = { "query.cost" = false }\n'
        '[[operations]]\ninclude-path = "/v1/studies/impact"\nparameters = { "query.generate" = 0 }\n'
    )
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{api.url}/openapi.json", "--no-color"]
    command += ["-H", f"Authorization: {key}", "--seed", "1"]
    # No schema can say which bytes make a valid design, so a 422 for generated ones is right.
    command += ["--checks", "all", "--exclude-checks", "positive_data_acceptance"]
    # The first request for the sets loads them all, which a busy machine can take long over.
    command += ["--request-timeout", "100"]
    # The phase that only a thorough run has tries every bound of every parameter: a thousand requests.
    thorough = request.config.getoption("thorough")
    command += ["-n", "15"] if thorough else ["-n", "4", "--phases", "examples,fuzzing,stateful"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stdout
    statuses = {event["status"] for event in api.events("request")}
    assert {200, 202, 401, 404, 422} <= statuses
    assert max(statuses) < 500

    description = client.get("/openapi.json").json()
    operations = [operation for path in description["paths"].values() for operation in path.values()]
    assert all(each["description"] for one in operations for each in (one, *one.get("parameters", ())))
    assert "HTTPValidationError" not in json.dumps(description)
    for kind, body in description["paths"]["/v1/audits"]["post"]["requestBody"]["content"].items():
        assert "example" not in body or post(client, body["example"], {"Content-Type": kind}).status_code == 202
    manual = (ROOT / "docs" / "service.md").read_text()
    assert [path for path in description["paths"] if path not in manual] == []
