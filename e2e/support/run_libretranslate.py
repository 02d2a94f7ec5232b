"""Runs the real LibreTranslate server, with Apertium in place of models that need a download.

Usage: run_libretranslate.py KEY REQUESTS_A_MINUTE [LIBRETRANSLATE_OPTION]...
It prints each text that the engine is given, as a line of JSON.
"""

import json
import subprocess
import sys
from types import SimpleNamespace

from argostranslate import package, translate
from libretranslate.api_keys import DEFAULT_DB_PATH, Database
from libretranslate.main import main

LANGUAGES = {"en": ("English", "eng"), "es": ("Spanish", "spa")}


def list_packages():
    return [
        SimpleNamespace(
            type="translate",
            from_code=source,
            from_name=LANGUAGES[source][0],
            to_code=target,
            to_name=LANGUAGES[target][0],
        )
        for source, target in [("en", "es"), ("es", "en")]
    ]


class Apertium(translate.ITranslation):
    def __init__(self, from_lang, to_lang, _package):
        self.from_lang = from_lang
        self.to_lang = to_lang

    def hypotheses(self, input_text, num_hypotheses=4):
        print(json.dumps(input_text), flush=True)
        pair = "-".join(LANGUAGES[language.code][1] for language in (self.from_lang, self.to_lang))
        answer = subprocess.check_output(["apertium", "-u", pair], input=input_text, text=True)
        return [translate.Hypothesis(answer.strip(), 0)] * num_hypotheses


package.get_installed_packages = list_packages
translate.PackageTranslation = Apertium

key, requests_a_minute, *options = sys.argv[1:]
Database(DEFAULT_DB_PATH).add(int(requests_a_minute), key)
# Under attack, it refuses whoever has no key.
sys.argv[1:] = ["--host=127.0.0.1", "--disable-files-translation", "--api-keys", "--under-attack"]
sys.argv += options
main()
