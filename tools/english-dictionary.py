#!/usr/bin/env python3
"""Writes the English dictionary that understanding embeds: english-dictionary.py ROOT > dictionary.txt

ROOT is where Debian's scowl and wordnet-base packages are installed or unpacked ("/" after apt-get install).
SCOWL says which words are real; WordNet says how each is mostly used.
"""
import collections
import pathlib
import re
import sys
import textwrap

share = pathlib.Path(sys.argv[1], "usr/share")
# WordNet's lexicographer files: animal, artifact, food, object, plant, substance; act, cognition, communication, phenomenon.
THINGS, NOUNS = {5, 6, 13, 17, 20, 27}, {4, 9, 10, 19}


def rows(name: str) -> list[list[str]]:
    return [line.split() for line in (share / "wordnet" / name).read_text().splitlines() if not line.startswith(" ")]


words = {word for spelling in ("english", "american", "british") for size in (10, 20, 35, 40, 50)
         for word in (share / f"dict/scowl/{spelling}-words.{size}").read_text("latin-1").split() if re.fullmatch("[a-z]{2,}", word)}
field = {row[0]: int(row[1]) for row in rows("data.noun")}
noun_field = {row[0]: field[row[-int(row[2])]] for row in rows("index.noun")}
adjectives = {row[0] for row in rows("index.adj")}
uses: dict[str, collections.Counter[str]] = collections.defaultdict(collections.Counter)
for key, _, count in rows("cntlist.rev"):
    lemma, sense = key.split("%")
    uses[lemma][{"1": "noun", "2": "verb", "4": "adverb"}.get(sense[0], "adjective")] += int(count)


def word_class(word: str) -> str:
    usual = max(uses[word], key=lambda use: uses[word][use], default=None)
    if usual in (None, "noun") and noun_field.get(word) in THINGS:
        return "thing"
    if usual == "adjective" or (usual is None and word in adjectives):
        return "adjective"
    if usual in (None, "noun") and noun_field.get(word) in NOUNS:
        return "noun"
    return "other"


def is_plural(word: str) -> bool:
    endings = [("s", ""), ("ies", "y"), ("ches", "ch"), ("shes", "sh"), ("xes", "x"), ("sses", "ss")]
    return not word.endswith("ss") and any(word.endswith(end) and word[:-len(end)] + base in words for end, base in endings)


print("# Made by tools/english-dictionary.py from SCOWL and WordNet 3.0. Their notices are in dictionary.LICENSE.")
for name in ("thing", "noun", "adjective", "other"):
    print(f"[{name}]")
    print(textwrap.fill(" ".join(sorted(word for word in words if not is_plural(word) and word_class(word) == name)), 150))
