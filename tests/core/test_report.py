"""The report, read back as a browser would and compared with planted truths."""

import math
import re
from dataclasses import replace
from html.parser import HTMLParser

import numpy as np
import pytest
from figures import GON, MGON, Field, at, horizon, mesh, random_network

from neupunkt.core import (
    HeightDifference,
    HeightSurvey,
    Kind,
    Observation,
    Role,
    Settings,
    Survey,
    Vector,
    Vectors,
    adjust,
)
from neupunkt.core.base.errors import CancelledError
from neupunkt.core.base.progress import Progress
from neupunkt.core.base.units import DEGREE, AngleUnit
from neupunkt.core.presentation.digits import angle, fixed
from neupunkt.core.presentation.report import Context, Edit, report_html
from neupunkt.core.presentation.summary import Summary

CONTEXT = Context("Job", [("CRS", "EPSG:25832")], "m", 0.95, lambda places: places)
FULL = Settings(effects=True, budget=True)


class Page(HTMLParser):
    """The elements, and each section's text and table rows."""

    def __init__(self, html):
        super().__init__()
        self.html, self.elements, self.text, self.rows = html, [], {}, {}
        self.section, self.in_cell = "", False
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        if tag == "section":
            self.section = dict(attributes)["id"]
        elif tag == "tr":
            self.rows.setdefault(self.section, []).append([])
        elif tag == "td":
            self.rows[self.section][-1].append("")
            self.in_cell = True

    def handle_endtag(self, tag):
        self.in_cell &= tag != "td"

    def handle_data(self, data):
        self.text[self.section] = self.text.get(self.section, "") + data
        if self.in_cell:
            self.rows[self.section][-1][-1] += data

    def row(self, section, *first):
        return next(row for row in self.rows[section] if row[: len(first)] == list(first))

    def drawn(self, style):
        return [found for _, found in self.elements if found.get("class") == style]


def report(survey, context=CONTEXT, **settings):
    return Page(report_html(adjust(survey, replace(FULL, **settings)), context))


def resection(count=6, name="P"):
    control = horizon(np.random.default_rng(2), count)
    return Field({**control, name: (0, 0)}).directions(name, control), control


def right_angle(sd):
    """Distances from the west and the south, so that the point's errors are theirs."""
    truth = {"W": (0, 5678.87654), "S": (1234.56789, 0), "P": (1234.56789, 5678.87654)}
    field = Field(truth, linear=sd).distances("P", "WS")
    return field.survey("WS", approximate={"P": (1200, 5700)})


def test_the_verdict_comes_first_and_nothing_is_fetched():
    field, control = resection()
    page = report(field.survey(control))
    order = "verdict sketch details settings coordinates orientations residuals control budget"
    assert list(page.text)[1:] == order.split()
    assert "found no fault" in page.text["verdict"]
    assert "nothing checks" not in page.text["details"]
    assert "EPSG:25832" in page.text["settings"]
    assert not re.search(r"url\(|@import|://|\bsrc=|<script|<link|\bnan\b", page.html)
    assert all(found.get("href", "#")[0] == "#" for _, found in page.elements)


def test_names_stay_text():
    name = "<b>&amp;\"'{0}</svg>"
    field, control = resection(name=name)
    field.truth[name + "C"] = control[name + "C"] = (70, 900)
    field.directions(name, control, name).spoil(0, 50 * MGON)
    page = report(field.survey(control), Context(name, [(name, name)], name, 0.95, np.array))
    assert "b" not in {tag for tag, _ in page.elements}
    assert all(name in text for text in page.text.values())


@pytest.mark.parametrize(
    ("sd", "expected"),
    [
        (0.003, ["1234.5679", "5678.8765", "3.0"]),
        (0.03, ["1234.5679", "5678.8765", "30.0"]),
        (3.0, ["1234.5679", "5678.8765", "3000.0"]),
    ],
)
def test_the_decimals_are_the_same_at_any_precision(sd, expected):
    assert report(right_angle(sd)).row("coordinates", "P")[2:5] == expected


def test_points_stand_in_natural_order():
    field, control = resection()
    names = ["9", "10", "N2", "n10", "N100", "P"]
    shots = {name: at(10 * k, 50 + k) for k, name in enumerate(names[-2::-1])}
    field.truth.update(shots)
    page = report(field.polar("P", shots).survey(control))
    assert [row[0] for row in page.rows["coordinates"][1:7]] == names


def test_feet_and_degrees():
    feet = replace(CONTEXT, length_symbol="ft", to_layer=lambda places: places / 0.3048)
    row = report(right_angle(0.03048 * 2), feet, length_unit=0.3048).row("coordinates", "P")
    assert row[2:5] == [f"{metres / 0.3048:.4f}" for metres in (1234.56789, 5678.87654, 0.06096)]
    degrees = replace(CONTEXT, to_layer=lambda places: places / 1e5, geographic=True)
    assert report(right_angle(0.3), degrees).row("coordinates", "P")[2] == "0.012345679"


def test_rounding_carries_and_zero_has_no_sign():
    second = DEGREE / 3600
    assert angle(13 * DEGREE - 0.01 * second, 3 * second, AngleUnit.PACKED) == "13°00′00.0″"
    assert angle(-1e-9, 2 * MGON, AngleUnit.GON) == "0.0000"
    assert fixed(-0.004, 2, signed=True) == "0.00"


def test_the_orientation_is_the_planted_one():
    field, control = resection()
    row = report(field.survey(control)).row("orientations", "P")
    assert (row[2], float(row[3])) == ("6", pytest.approx(0.7 / GON, abs=1e-4))


@pytest.mark.parametrize(("exclude", "word"), [(False, "outlier"), (True, "excluded")])
def test_a_blunder_is_in_the_verdict_with_its_size(exclude, word):
    field, control = resection(8)
    page = report(field.spoil(2, 50 * MGON).survey(control), exclude_outliers=exclude)
    assert re.search(r"Finding 1, .*P → C2.* 50(\.0)? mgon", page.text["verdict"])
    row = page.row("residuals", "P", "C2")
    assert (row[8], row[-1]) == ("+50.0", f"{word} finding 1")
    assert "found no fault" not in page.text["verdict"]
    assert ("Observations left out" in page.text["details"]) == exclude


def test_displaced_control_is_named_and_gets_an_arrow():
    control = {f"C{k}": at(60 * k, 400 + 70 * k) for k in range(6)}
    field = Field({**control, "P": (0, 0)}).polar("P", control)
    page = report(field.survey({**control, "C0": (-0.3, 399.6)}))
    assert re.search("Finding 1, .*Control point C0 is not where", page.text["verdict"])
    assert page.row("control", "C0")[-1] == "suspect finding 1"
    shift = [float(cell) for cell in page.row("control", "C0")[5:7]]
    assert shift == pytest.approx([300, 400], abs=1)
    start, tip = np.array(re.findall(r"[\d.]+", page.drawn("shift")[0]["d"])[:4], float).reshape(
        2, 2
    )
    assert (tip - start) / math.dist(tip, start) == pytest.approx([0.6, -0.8], abs=0.01)


def test_rivals_stand_together_and_their_points_share_a_row():
    """Four directions show a fault, but not which of them has it."""
    field, control = resection(4)
    shots = {f"S{k}": at(10 * k, 50 + k) for k in range(40)}
    field.truth.update(shots)
    result = adjust(field.polar("P", shots).spoil(1, 200 * MGON).survey(control), FULL)
    page = Page(report_html(result, CONTEXT))
    assert len(result.findings) >= 4 and len(page.drawn("finding")) == 1
    assert page.text["verdict"].count(result.findings[0].message) == 1
    assert len(page.rows["details"]) < 5
    assert page.rows["details"][1][1:] == ["suspect", "See finding 1."]


def test_a_failed_test_that_a_finding_explains_is_not_ok():
    field, control = resection(8)
    page = report(field.spoil(2, 200 * MGON).survey(control))
    failing = [row for row in page.rows["residuals"][1:] if abs(float(row[7])) > 3.3]
    assert {row[-1] for row in failing} == {"outlier finding 1", "explained by finding 1"}


def test_points_that_nothing_checks_say_so():
    field, control = resection()
    field.truth.update(Polar=(30, 40), Taped=(-50, 10), Bare=(5, 90))
    field.polar("P", ["C0", "Polar", "Taped"]).distances("P", ["Taped"])
    page = report(field.directions("Bare", ["C0", "C2", "C4"]).survey(control))
    checked = [page.row("coordinates", name)[-1] for name in ("P", "Polar", "Taped", "Bare")]
    assert checked == ["yes", "nothing checks it", "in part", "nothing checks it"]
    names = re.search(r"nothing checks these points: (.*?)\.", page.text["details"])[1]
    assert set(names.split(", ")) == {"Polar", "Bare"}
    assert "found no fault" not in report(right_angle(0.003)).text["verdict"]


def test_the_ellipse_measures_true_against_its_scale():
    page = report(right_angle(0.01))
    millimetres = float(re.search(r"([\d.]+) mm in the 95 %", page.text["sketch"])[1])
    bar = float(re.search(r"h([\d.]+)", page.drawn("rule")[-1]["d"])[1])
    radius = float(page.drawn("e0")[0]["ry"])
    assert radius / bar * millimetres == pytest.approx(24.48, rel=0.02)


def test_the_budget_gives_the_planted_shares():
    survey = right_angle(0.003)
    survey.covariance[:2, :2] = 0.006**2
    page = report(survey)
    assert "20 % from the sights, 80 % from the control. Better control" in page.text["budget"]
    assert page.row("budget", "distance P → W")[1:6] == ["10.0", "", "+1.0", "0.0", "mm"]
    assert page.row("budget", "control point W")[6:] == ["+1.00", "0.00", "0.00", "0.00"]


def test_a_failed_point_keeps_its_circle():
    field = Field({name: at(90 * k, 500) for k, name in enumerate("ABCP")}).directions("P", "ABC")
    page = report(field.survey("ABC"))
    assert "No new point could be computed" in page.text["verdict"]
    assert page.row("coordinates", "P")[1:4] == ["failed", "–", "–"]
    assert page.drawn("danger")


def test_a_job_without_control_is_reported():
    field = Field({"P": (0, 0), "Q": (5, 5)}).distances("P", "Q")
    assert "nothing to draw" in report(field.survey([])).text["sketch"]


def test_a_large_net_sums_up_its_far_sources():
    field, rim = mesh(np.random.default_rng(3), 20)
    assert "all other observations" in report(field.survey(rim, (0.003,))).text["budget"]


@pytest.mark.parametrize(
    ("count", "prefix"), [(10_000, "N"), (3_000, "&漢" * 300)], ids=["many", "long names"]
)
def test_a_large_job_stays_small_and_puts_the_worst_first(count, prefix):
    random = np.random.default_rng(5)
    control = np.array([at(400 * k / 6, 900 + 100 * k) for k in range(6)])
    truth = np.vstack((control, random.uniform(-300, 300, (count, 2))))
    station, target = 6 + np.arange(count).repeat(6), np.tile(np.arange(6), count)
    east, north = (truth[target] - truth[station]).T
    linear = target == 5
    value = np.where(linear, np.hypot(east, north), np.arctan2(east, north) % math.tau)
    value[-3] += 100 * MGON
    truth[6:] = np.nan
    survey = Survey(
        names=[f"{prefix}{k}" for k in range(len(truth))],
        coordinates=truth,
        covariance=np.zeros((len(truth), 3)),
        approximate=truth * np.nan,
        kind=np.where(linear, Kind.DISTANCE, Kind.DIRECTION),
        station=station,
        target=target,
        backsight=np.full(len(value), -1),
        set=np.where(linear, -1, station - 6),
        value=value,
        sd=np.where(linear, 0.002, MGON),
        set_names=[""] * count,
    )
    page = report(survey)
    assert len(page.html.encode()) < 5_000_000
    assert page.rows["coordinates"][1][:2] == [survey.names[-1], "suspect"]
    assert page.rows["residuals"][1][:2] == [survey.names[-1], survey.names[3]]
    shown = sum(len(row) == 9 for row in page.rows["coordinates"])
    assert f"{shown} of {count}, the worst first. Omitted: {count - shown}." in page.html
    for section in ("sketch", "orientations", "residuals", "budget"):
        assert "omitted" in page.text[section].lower()


def test_the_report_can_be_cancelled():
    def cancel(_):
        raise CancelledError

    with pytest.raises(CancelledError):
        report_html(adjust(right_angle(0.003), FULL), CONTEXT, Progress(cancel))


def test_side_shots_stand_in_one_list_at_the_end():
    field, control = resection()
    shots = {f"S{k}": at(10 * k, 50 + k) for k in range(40)}
    field.truth.update(shots, Twice=(20, 5))
    field.directions("P", ["C0", *shots, "Twice"], "2").distances("P", [*shots, "Twice"])
    field.polar("C1", ["C2", "Twice"])
    page = report(field.survey(control), replace(CONTEXT, codes={"S3": "TREE"}))
    assert list(page.text)[-1] == "shots" and len(page.rows["shots"]) == 1 + 40
    assert page.row("shots", "S3")[:5] == ["S3", "P", "TREE", *(f"{x:.4f}" for x in shots["S3"])]
    assert "of which side shots: 40" in page.text["verdict"]
    assert [name for name, text in page.text.items() if "S20" in text] == ["shots"]
    assert "Twice" in page.text["sketch"] and page.drawn("shot")[0]["d"].count("M") == 40


def test_the_first_page_has_the_datum_the_misclosures_and_what_was_dropped():
    route = ["HP7", "1", "2", "HP7"]
    rows = [
        HeightDifference(a, b, 0.001, dh) for a, b, dh in zip(route, route[1:], (1, 2, -2.9988))
    ]
    survey = replace(Survey.build({}, []), heights=HeightSurvey.build({"HP7": 100}, rows))
    context = replace(CONTEXT, origin=[("Client", "R & D")], notices=["2 rows took no part."])
    first = Page(report(survey, context).html.partition('class="signature"')[0])
    assert first.row("traverses", "HP7 – 1 – 2 – HP7")[1:] == ["3", "+1.2", "1.7"]
    assert "R & D" in first.text[""] and "Taken as free of error: HP7." in first.text["verdict"]
    assert "2 rows took no part." in first.text["verdict"]
    result = adjust(survey)
    assert ("2 rows took no part.", True) in Summary(result, context).lines()
    assert "2 rows took no part." in Summary(result, context).in_brief()[0]
    # A loop says nothing of its one bench mark.
    assert "Unchecked heights: 2." in Summary(result, CONTEXT).in_brief()[0]


def test_each_file_and_each_edit_is_listed():
    edits = [
        Edit("day1.gsi", 57, "S3 → M21", "target", "M12", "M21"),
        Edit("", 0, "A", "use", "", "1"),
    ]
    context = replace(CONTEXT, files=[("day1.gsi", "Leica GSI")], edits=edits)
    page = report(right_angle(0.003), context)
    assert "day1.gsiLeica GSI" in page.text["files"]
    assert page.rows["files"][1] == ["day1.gsi", "57", "S3 → M21", "target", "M12", "M21"]
    assert page.rows["files"][2][:2] == ["(added)", "–"]


def steps(page, title):
    """The figures of the working's first table with this title, less its columns of text."""
    html = page.html.partition(f"{title}</h4>")[2].partition("</table>")[0]
    cells = [re.findall(r">([-+]?\d+\.\d+)</td>", row) for row in html.split("<tr>")[2:]]
    return np.array(cells, float)


def test_the_working_gives_the_sums_of_jordans_example():
    """Jordan 1895, § 94, in seconds and decimetres. He prints them rounded to whole numbers."""
    a, b = np.array([2.2, 4.2, 7.2, -3.1, -4.8]), np.array([-4.8, -0.8, 7.2, 8.2, -8.0])
    second, absolute = DEGREE / 3600, [0.6, -0.4, 1.0, -2.1, 9.0]
    offsets = np.column_stack((a, -b)) / (a**2 + b**2)[:, None] / 10 / second
    control = {f"C{k}": tuple(offset) for k, offset in enumerate(offsets)}
    rows = [
        Observation(Kind.DIRECTION, "P", name, math.atan2(*control[name]) - l * second, second)
        for name, l in zip(control, absolute)  # noqa: E741
    ]
    survey = Survey.build(control, rows, approximate={"P": (0, 0)})
    page = report(survey, replace(CONTEXT, working=True), angle_unit=AngleUnit.DEGREES)
    in_dm = np.array([100, 100, 1])
    assert steps(page, "Observation equations")[:, :2] * 100 == pytest.approx(np.array([a, b]).T)
    sums = steps(page, "Normal equations") * np.outer(in_dm, in_dm)
    printed = np.array([[101, 48, -39], [48, 206, -88], [-39, -88, 73.8]])
    assert sums == pytest.approx(printed, abs=0.9)
    corrections = np.linalg.solve(printed[:2, :2], -printed[:2, 2]) * 100
    assert steps(page, "Cofactors and corrections")[:, 2] == pytest.approx(corrections, abs=0.5)


@pytest.mark.parametrize("seed", range(6))
def test_the_working_ends_where_the_engine_does(seed):
    field, control = random_network(np.random.default_rng(seed), new=3)
    result = adjust(field.survey(list(control)), Settings(centring_sd=0.002))
    page = Page(report_html(result, replace(CONTEXT, working=True)))
    misses = re.findall(r"ends ([\d.]+) mm from here", page.text["working"])
    assert len(misses) == len(set(result.group)) and max(map(float, misses)) <= 0.1
    own = result.group == result.group.min()
    expected = np.array([result.precision.sd_n, result.precision.semi_major]).T[own] * 1000
    assert steps(page, "Error ellipse")[:, [0, 3]] == pytest.approx(expected, abs=0.06)


def test_a_free_net_has_no_working():
    field, control = mesh(np.random.default_rng(1), 3)
    page = report(field.survey(list(control)), replace(CONTEXT, working=True), free=True)
    assert "No working is shown" in page.text["working"] and "free net" in page.text["working"]


@pytest.mark.parametrize(
    ("shots", "settings", "reason"),
    [
        ("", Settings(fit_scale=True), "of P: it has a fitted scale"),
        ("QRS", Settings(), "of P, Q, R, S: it has more than three"),
    ],
)
def test_log_and_report_say_why_a_group_has_no_working(shots, settings, reason):
    truth = {name: (50 * k, 7 * k**2) for k, name in enumerate("ABCPQRS")}
    result = adjust(Field(truth).polar("P", "ABC" + shots).survey("ABC"), settings)
    context = replace(CONTEXT, working=True)
    assert reason in Page(report_html(result, context)).text["working"]
    assert any(reason in line for line, _ in Summary(result, context).lines())


def test_gnss_and_roles_are_told():
    truth = {"A": (0, 0, 10), "K": (300, 0, 12), "P": (100, 200, 11)}
    variances = (1e-4, 1e-4, 4e-4)
    lines = [(a, b, np.subtract(truth[b], truth[a])) for a, b in ("AP", "PK", "AK")]
    fixes = [("", "P", np.add(truth["P"], (error, 0, 0))) for error in (0, 0, 0.5)]
    survey = replace(
        Survey.build({"A": (0, 0), "K": (300.02, 0)}, []),
        role=np.array([Role.FIXED, Role.CHECK]),
        heights=HeightSurvey.build({"A": 10}, []),
        vectors=Vectors.build(Vector(a, b, *xyz, variances) for a, b, xyz in lines + fixes),
    )
    page = report(survey, exclude_outliers=True)
    assert page.text["verdict"].count("The tests pass, with observations left out") == 2
    # Five vectors of three components, for two points.
    assert "χ² 0.0, sigma0 0.00. Redundancy: 9." in page.text["verdict"]
    assert "as a check: K. GNSS positions, adjusted by their weights: 2." in page.text["verdict"]
    left_out = [row for row in page.rows["details"] if row[:1] == ["position of P"]]
    assert [row[3:] for row in left_out] == [["+500.0", "mm"]]
    assert page.row("residuals", "vector A → P", "north")[2] == "200.0000"
    assert page.row("control", "K", "check")[6] == "-20.0" and page.row("control", "K", "300.0000")


def test_a_group_that_rests_on_a_mark_without_a_position_has_no_working():
    field = Field({"A": (0, 0), "B": (500, 0), "P": (0, 300), "X": (900, 900)})
    field.directions("A", "BX", "1").directions("A", "XP", "2").distances("A", "P")
    page = report(field.survey("AB"), replace(CONTEXT, working=True))
    assert "of P: it sights a mark without a position" in page.text["working"]
