"""In an SI design, #10 may be a 10 mm bar or the US one, which has ten times the area."""

import pytest

import tankcheck
from saved_tables import ROWS, TABLE, as_csv, problems, read, with_cell
from tankcheck.design.bars import read_bars
from tanks import ROOT, US, variant

TOWER = ROOT / "examples" / "elevated-on-columns.yaml"


@pytest.mark.parametrize("text", ["#10@150 mm c/c", "No. 8 at 20 cm", "#6-150mm", "#14@0.2m"])
def test_a_table_asks_about_a_us_size_with_a_metric_spacing(text):
    (problem,) = problems(as_csv(with_cell(2, "inside_bars", text)))
    assert "row 2, column E (inside_bars)" in problem and "ambiguous in an SI design" in problem


def test_the_question_gives_both_sizes():
    with pytest.raises(tankcheck.InputError, match=r"a bar of 10 mm, or the US bar of 32\.3 mm"):
        tankcheck.load(TABLE.parent.parent / "tests" / "cases" / "hash-10-metric-spacing.csv")


def test_links_are_asked_about_too_and_both_answers_can_be_pasted():
    def with_links(text):
        return as_csv([[*ROWS[0], "links"], [*ROWS[1], text]])

    (problem,) = problems(with_links("#8@200mm"))
    answers = [read(with_links(text)).values.get("members.1.links") for text in problem.split('"')[1::2]]
    assert [(bars.diameter, round(bars.spacing)) for bars in answers] == [(8, 200), (25.4, 200)]


@pytest.mark.parametrize(("text", "thickness"), [("#10@6in", "400"), ("#5@200mm", "400"), ("#10@150mm", "16 in")])
def test_a_us_bar_that_can_be_nothing_else_is_read(text, thickness):
    rows = with_cell(2, "thickness", thickness, with_cell(2, "inside_bars", text))
    assert read(as_csv(rows)).values.get("members.1.bars.main.inside").us_size


def test_an_edit_is_asked_about_as_the_file_is():
    with pytest.raises(tankcheck.InputError, match="ambiguous"):
        read(as_csv(ROWS)).edited({"members.1.bars.main.inside": "#10@150mm"})


@pytest.mark.parametrize(("text", "hint"), [("#10@150", '"10@150"'), ("#12@150mm", "12 mm, leave out the #")])
def test_a_refusal_offers_the_metric_reading(text, hint):
    with pytest.raises(ValueError, match=hint):
        read_bars(text)


@pytest.mark.parametrize(
    ("key", "text", "answer"),
    [
        ("members.walls.bars.vertical", "#10@150mm", '"10@150"'),
        ("members.walls.links", "#8@200 mm", '"8@200"'),
        ("staging.columns.bars", "8x#10", '"8x10"'),
    ],
)
def test_a_design_file_asks_about_layers_links_and_counts(key, text, answer):
    with pytest.raises(tankcheck.InputError) as caught:
        variant(TOWER, {key: text})
    (problem,) = caught.value.problems
    assert problem.key == key and answer in problem.message


def test_a_count_is_of_us_bars_where_the_layers_are():
    design = variant(TOWER, {"members.walls.bars.vertical": "#6@6in", "staging.columns.bars": "8x#8"})
    assert design.values.get("staging.columns.bars").bar.diameter == 25.4
    assert variant(US, {"members.walls.bars.vertical": "#6@150mm"}).values.get("members.walls.bars.vertical").us_size
