#!/usr/bin/env python3
"""Finds files with the same content, and deletes nothing.

Usage: dedupe.py FOLDER
Tags: disk, cleanup
Level: Beginner
"""
import hashlib
import sys
from collections import defaultdict
from pathlib import Path


def copies(folder: Path) -> list[list[Path]]:
    by_content = defaultdict(list)
    for path in sorted(folder.rglob("*")):
        if path.is_file():
            by_content[hashlib.sha256(path.read_bytes()).digest()].append(path)
    return [paths for paths in by_content.values() if len(paths) > 1]


if __name__ == "__main__":
    for group in copies(Path(sys.argv[1])):
        print(*group, sep="\n", end="\n\n")
