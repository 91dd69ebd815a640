"""The frozen corpus. It detects drift, and is no substitute for an expected value from outside the engine."""

import re

import pytest

import corpus

ADVICE = "If the change is meant, run `make corpus`, and say why in the commit."


def parsed(row):
    """Each cell's words, and its number, which another processor may round the other way."""
    cells = {key: re.fullmatch(r"(.*?) ?(\d+\.\d{3})?", cell).groups() for key, cell in row.items() if cell}
    return {key: (words, number and float(number)) for key, (words, number) in cells.items()}


def test_the_corpus_has_every_design_under_every_set_and_every_verdict():
    assert sorted(path.stem for path in corpus.FOLDER.glob("*.csv")) == sorted(corpus.set_names()), ADVICE
    for rules in corpus.set_names():
        assert list(corpus.frozen(rules)) == corpus.design_names(), ADVICE
    verdicts = {row["verdict"] for rules in corpus.set_names() for row in corpus.frozen(rules).values()}
    assert verdicts == {"pass", "fail", "incomplete"}


@pytest.mark.sample(12)
@pytest.mark.parametrize("design", corpus.design_names())
@pytest.mark.parametrize("rules", corpus.set_names())
def test_a_result_has_not_drifted(rules, design):
    expected = {
        key: (words, number and pytest.approx(number, abs=0.0011, rel=1e-5))
        for key, (words, number) in parsed(corpus.frozen(rules)[design]).items()
    }
    assert parsed(corpus.audited(design, rules)) == expected, ADVICE
