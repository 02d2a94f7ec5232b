"""Histories of one page and its translation: what brings that up to date, and what does not."""

import json

import pytest
from sites import CORE, PLUGIN, Site

from mkdocs_techdocs_translations.cli import main

LOGS = "## Logs\n\nAcme keeps the logs for a week. Owners are told before, and are separate.\n"
PORTS = (
    "## Ports\n\nOpen port 80, see [help](https://example.com/en/old).\n\n"
    "```sh\nopen --all # now\n```\n"
)
ENGLISH = f"# Guide\n\nRead this first.\n\n{LOGS}\n{PORTS}"
PROTOKOLLE = "## Protokolle\n\nAcme behält die Protokole eine Woche. Besitzer erfahren es vorher.\n"
ANSCHLUESSE = (
    "## Anschlüsse\n\nÖffne Port 80, siehe [Hilfe](https://example.com/de/old).\n\n"
    "```sh\nopen --all # jetzt\n```\n"
)
GERMAN = f"# Anleitung\n\nZuerst lesen.\n\n{PROTOKOLLE}\n{ANSCHLUESSE}"

Edit = tuple[str, str, str]
Output = pytest.CaptureFixture[str]


def en(old: str, new: str) -> list[Edit]:
    return [("guide.md", old, new)]


def de(old: str, new: str) -> list[Edit]:
    return [("de/guide.md", old, new)]


def both(old: str, new: str) -> list[Edit]:
    return en(old, new) + de(old, new)


@pytest.fixture
def repository(site: Site) -> Site:
    site.configure(CORE, {PLUGIN: {"languages": "en, de"}})
    site.write("guide.md", ENGLISH)
    site.write("de/guide.md", GERMAN)
    site.git("init", "--quiet", "--initial-branch", "main")
    site.commit()
    return site


def commit(site: Site, *commits: list[Edit]) -> None:
    for edits in commits:
        for name, old, new in edits:
            text = (site.root / "docs" / name).read_text(encoding="utf-8")
            assert old in text
            site.write(name, text.replace(old, new))
        site.commit()


def work(capsys: Output) -> list[str]:
    """The sections that are behind, or the status of a page that has none."""
    capsys.readouterr()
    assert main(["status", "--json"]) == 0
    pages = json.loads(capsys.readouterr().out)["languages"][0]["pages"]
    return [
        name
        for page in pages
        for name in [each["original"] for each in page["sections"]] or [page["status"]]
    ]


YEAR = en("a week", "a year")
LONG = en("before,", "before, unless their team has turned such messages off in its settings,")
NOTE = "!!! warning\n    Dieser Abschnitt ist leider nicht mehr auf dem neuesten Stand.\n\n"
BEHIND = {
    "an update is taken back": (
        [YEAR, de("eine Woche", "ein Jahr"), de("Zuerst", "Erst"), de("ein Jahr", "eine Woche")],
        "Logs",
    ),
    "it is taken back many times": (
        [YEAR, *[de("eine Woche", "ein Jahr"), de("ein Jahr", "eine Woche")] * 20],
        "Logs",
    ),
    "a section is removed and put back": (
        [YEAR, de(PROTOKOLLE, "\n\n"), de("\n\n\n\n\n", f"\n\n{PROTOKOLLE}\n")],
        "Logs",
    ),
    "a note says so": ([YEAR, de("Acme behält", f"{NOTE}Acme behält")], "Logs"),
    "a reminder does": ([YEAR, de("vorher.", "vorher.\n\nTODO: bring this up to date")], "Logs"),
    "only the heading is reworded": ([YEAR, de("## Protokolle", "## Aufzeichnungen")], "Logs"),
    "a typo is mended": ([YEAR, de("Protokole", "Protokolle")], "Logs"),
    "an accent is mended": ([YEAR, de("behält", "behalt")], "Logs"),
    "a comma is added": ([YEAR, de("es vorher", "es, vorher")], "Logs"),
    "a word is replaced, with a sentence waiting": ([LONG, de("Besitzer", "Eigner")], "Logs"),
    "a product is renamed": ([YEAR, both("Acme", "Zenith")], "Logs"),
    "it gets a longer name": ([YEAR, both("Acme", "Acme Cloud Logging Pro Plus Max")], "Logs"),
    "it is renamed later": ([YEAR, en("Acme", "Zenith"), de("Acme", "Zenith")], "Logs"),
    "it is renamed in the original alone": ([en("Acme", "Zenith")], "Logs"),
    "a negation, and work elsewhere": (
        [en("are told", "are not told"), de("Zuerst", "Erst")],
        "Logs",
    ),
    "a prefix, and work elsewhere": ([en("separate", "inseparate"), de("Zuerst", "Erst")], "Logs"),
    "a plural, and work elsewhere": ([en("Owners", "Owner"), de("Zuerst", "Erst")], "Logs"),
    "a typo that no translator has seen": ([en("separate", "seperate")], "Logs"),
    "a number is followed, but not the wording": (
        [en("Open port", "Close port"), both("80", "443")],
        "Ports",
    ),
    "the wording is followed, but not the number": (
        [en("80", "443"), de("Öffne", "Bitte öffnen Sie den")],
        "Ports",
    ),
    "nor the command": ([en("--all", "--one"), de("Öffne", "Bitte öffnen Sie den")], "Ports"),
    "the original takes a change back": ([both("80", "443"), en("443", "80")], "Ports"),
    "a link changes its region": ([en("/en/", "/eu/") + en("/old", "/new")], "Ports"),
    "code and a word change places": ([en("Open port", "`port` Open")], "Ports"),
    "a translated placeholder changes": (
        [en("80", "`key <public>`") + de("80", "`key <offen>`"), en("<public>", "<private>")],
        "Ports",
    ),
    "a comment changes": ([en("# now", "# never")], "Ports"),
    "sections change places": ([en(f"{LOGS}\n{PORTS}", f"{PORTS}\n{LOGS}")], "Ports"),
    "a section is a placeholder": ([de(PROTOKOLLE, "## Protokolle\n\nTODO: übersetzen\n")], "Logs"),
    "a section is a notice": ([de(PROTOKOLLE, "## Protokolle\n\nKommt bald.\n")], "Logs"),
    "a section is a heading": ([de(PROTOKOLLE, "## Protokolle\n")], "Logs"),
}
CURRENT = {
    "both take a change back": [
        YEAR + de("eine Woche", "ein Jahr"),
        en("a year", "a week"),
        de("ein Jahr", "eine Woche"),
    ],
    "both drop a sentence that came with some polish": [
        en("are told before, and are separate.", "hear first. It is the law."),
        de("vorher.", "vorher. So will es das Gesetz."),
        en(" It is the law.", ""),
        de(" So will es das Gesetz.", ""),
    ],
    "a heading is followed": [en("## Logs", "## Records"), de("## Protokolle", "## Akten")],
    "a note is followed": [
        en("Acme keeps", "!!! warning\n    This is no longer so.\n\nAcme keeps"),
        de("Acme behält", f"{NOTE}Acme behält"),
    ],
    "words become code": [both("/old", "/new"), en("the logs", "`the logs`"), en("port", "`port`")],
    "code becomes a word": [
        en("port", "`port`") + de("Öffne", "Bitte öffnen Sie `port`, also den"),
        en("`port`", "port"),
    ],
    "a placeholder is translated": [
        en("port 80", "port 80 `open <name>`") + de("Port 80", "Port 80 `open <Bezeichnung>`")
    ],
    "a word is followed": [YEAR, de("eine Woche", "ein Jahr")],
    "a negation is followed": [en("a week", "no week"), de("eine Woche", "keine Woche")],
    "a product is renamed": [both("Acme", "Zenith")],
    "it is renamed later": [en("Acme", "Zenith"), de("Acme", "Zenith")],
    "a number is replaced": [en("80", "8,443"), de("80", "8.443")],
    "a fraction is replaced": [en("80", ".5"), de("80", "0,5")],
    "a link in each language is replaced": [both("/old", "/new")],
    "a link of its own is found": [en("/old", "/new"), de("example.com/de/old", "example.de/neu")],
    "a comment is translated anew": [en("# now", "# never"), de("# jetzt", "# nie")],
    "a typo that a translator has seen": [en("separate", "seperate"), de("Zuerst", "Erst")],
    "a name that the translation had right": [
        de("Acme", "Acmee"),
        de("Zuerst", "Erst"),
        en("Acme", "Acmee"),
    ],
    "an article too": [en("the logs", "logs"), de("Zuerst", "Erst")],
    "sections change places": [
        en(f"{LOGS}\n{PORTS}", f"{PORTS}\n{LOGS}"),
        de(f"{PROTOKOLLE}\n{ANSCHLUESSE}", f"{ANSCHLUESSE}\n{PROTOKOLLE}"),
    ],
}


@pytest.mark.parametrize(("commits", "section"), BEHIND.values(), ids=BEHIND)
def test_still_behind(
    repository: Site, capsys: Output, commits: list[list[Edit]], section: str
) -> None:
    commit(repository, *commits)
    assert work(capsys) == [section]


@pytest.mark.parametrize("commits", CURRENT.values(), ids=CURRENT)
def test_no_work(repository: Site, capsys: Output, commits: list[list[Edit]]) -> None:
    commit(repository, *commits)
    assert work(capsys) == []


@pytest.mark.parametrize(
    ("ours", "theirs", "behind"), [("", "", []), ("It is beta.\n\n", "Es ist Beta.\n\n", ["New"])]
)
def test_an_original_that_gets_its_title_later(
    repository: Site, capsys: Output, ours: str, theirs: str, behind: list[str]
) -> None:
    repository.write("new.md", ours + LOGS)
    repository.write("de/new.md", f"# Neu\n\n{theirs}{PROTOKOLLE}")
    repository.commit()
    repository.write("new.md", f"# New\n\n{LOGS}")
    repository.commit()
    assert work(capsys) == behind


def test_a_title_that_came_later_stays_current_below_a_banner(
    repository: Site, capsys: Output
) -> None:
    repository.write("new.md", LOGS)
    repository.write("de/new.md", f"# Neu\n\n{PROTOKOLLE}")
    repository.commit()
    repository.write("new.md", f"It is beta.\n\n# New\n\n{LOGS}")
    repository.write("de/new.md", f"Es ist Beta.\n\n# Neu\n\n{PROTOKOLLE}")
    repository.commit()
    assert work(capsys) == []


def test_a_page_that_is_deleted_and_restored(repository: Site, capsys: Output) -> None:
    commit(repository, YEAR)
    repository.git("rm", "--quiet", "docs/de/guide.md")
    repository.commit()
    repository.git("revert", "--no-edit", "HEAD")
    assert work(capsys) == ["Logs"]


@pytest.mark.parametrize(("edits", "behind"), [(YEAR, ["Logs"]), (en("first", "First"), [])])
def test_an_original_that_changed_too_much_for_git_to_see_its_move(
    repository: Site, capsys: Output, edits: list[Edit], behind: list[str]
) -> None:
    repository.write("guide.md", ENGLISH + "<!--\n" + "A long remark.\n" * 100 + "-->\n")
    repository.commit()
    repository.write("guide.md", ENGLISH.replace(*edits[0][1:]))
    repository.git("mv", "docs/guide.md", "docs/manual.md")
    repository.git("mv", "docs/de/guide.md", "docs/de/manual.md")
    repository.commit()
    assert work(capsys) == behind


def test_a_section_of_code_whose_original_gains_a_sentence(
    repository: Site, capsys: Output
) -> None:
    commit(repository, both("```\n", "```\n\n## Homebrew\n\n```\nbrew install acme\n```\n"))
    commit(repository, en("## Homebrew\n", "## Homebrew\n\nIt needs a recent system.\n"))
    assert main(["diff", "docs/de/guide.md"]) == 0
    output = capsys.readouterr().out
    assert "Homebrew: the original has changed" in output
    assert "+brew" not in output


def test_diff_leaves_out_the_facts_that_were_followed(repository: Site, capsys: Output) -> None:
    commit(repository, both("--all", "--one"), en("Open port", "Close port"))
    assert main(["diff", "docs/de/guide.md"]) == 0
    assert [
        line[:7] for line in capsys.readouterr().out.split("\n") if line[:1] in "+-" and line
    ] == ["-Open p", "+Close "]


def test_an_order_that_the_translation_had_already(repository: Site, capsys: Output) -> None:
    a, b = "## port\n\nIt listens there.\n\n", "## host\n\nIt binds to that.\n\n"
    own = "## host\n\nDaran bindet es.\n\n## port\n\nDort lauscht es.\n\n"
    commit(repository, en(LOGS, a + b + LOGS) + de(PROTOKOLLE, own + PROTOKOLLE), en(a + b, b + a))
    assert work(capsys) == []


@pytest.mark.parametrize(("edits", "behind"), [(YEAR, ["Retention"]), (en("first", "First"), [])])
@pytest.mark.parametrize("is_later", [False, True])
def test_a_split_page_keeps_its_verdict(
    repository: Site, capsys: Output, edits: list[Edit], behind: list[str], is_later: bool
) -> None:
    logs = LOGS.replace(*YEAR[0][1:]) if behind else LOGS
    commit(repository, edits)
    repository.write("logs.md", logs.replace("## Logs", "# Retention"))
    repository.write("guide.md", ENGLISH.replace(LOGS, ""))
    if is_later:
        repository.commit()
    repository.write("de/logs.md", PROTOKOLLE.replace("## Protokolle", "# Aufbewahrung"))
    commit(repository, de(PROTOKOLLE, ""))
    assert work(capsys) == behind


@pytest.mark.parametrize(
    "meanwhile", [en("80", "443"), en("```\n", "```\n\n```sh\nverify --all\n```\n")]
)
def test_a_squashed_branch_misses_a_fact(
    repository: Site, capsys: Output, meanwhile: list[Edit]
) -> None:
    repository.git("switch", "--quiet", "--create", "work")
    commit(repository, de("Öffne Port", "Bitte öffnen Sie nun ganz vorsichtig den Anschluss"))
    repository.git("switch", "--quiet", "main")
    commit(repository, meanwhile)
    repository.git("merge", "--quiet", "--squash", "work")
    repository.commit()
    assert work(capsys) == ["Ports"]


@pytest.mark.parametrize("is_stamped", [False, True])
def test_a_code_file_that_both_include_is_no_change_and_no_rewording(
    repository: Site, capsys: Output, is_stamped: bool
) -> None:
    repository.write("a.py", "x = 1  # one\n")
    commit(repository, both("```sh\n", '```sh\n--8<-- "docs/a.py"\n'))
    if is_stamped:
        assert main(["stamp", "docs/de"]) == 0
    commit(repository, [("a.py", "1  # one", "2  # two\ny = 3")])
    assert work(capsys) == []
    commit(repository, en("Open port", "Close port"), [("a.py", "2", "4")])
    assert work(capsys) == ["Ports"]


@pytest.mark.parametrize("is_stamped", [False, True])
@pytest.mark.parametrize(
    ("text", "edits", "found"),
    [
        (ENGLISH.replace("# Guide", "# Anleitung"), en("a week", "a year"), ["copy"]),
        (ENGLISH, en(ENGLISH, "# Guide\n\nThere is nothing to do any more.\n"), ["copy"]),
        ("# Anleitung\n\nTODO\n", en("first", "First"), ["Guide", "Logs", "Ports"]),
    ],
)
def test_what_is_no_translation(
    repository: Site,
    capsys: Output,
    is_stamped: bool,
    text: str,
    edits: list[Edit],
    found: list[str],
) -> None:
    commit(repository, de(GERMAN, text))
    if is_stamped:
        assert main(["stamp", "docs/de"]) == 0
        assert "warning: docs/de/guide.md" in capsys.readouterr().err
    commit(repository, edits)
    assert work(capsys) == found


def test_a_variant_of_one_language_is_no_copy(repository: Site, capsys: Output) -> None:
    repository.configure({PLUGIN: {"languages": "en, en-GB=de"}})
    commit(repository, de(GERMAN, ENGLISH.replace("a week", "a sennight")))
    assert work(capsys) == []
