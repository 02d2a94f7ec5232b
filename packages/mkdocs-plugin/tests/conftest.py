import os
from pathlib import Path

import pytest
from mkdocs import utils
from sites import Site


@pytest.fixture
def site(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Site:
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", os.devnull)
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    # static-i18n swaps this function out, and does not put it back after a failed build.
    monkeypatch.setattr(utils, "clean_directory", utils.clean_directory)
    return Site(tmp_path)
