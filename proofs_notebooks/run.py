"""Run every lesson from a clean kernel; with --save, store the outputs that a reader will see."""

import argparse
import sys
import time
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbformat import NotebookNode

from blockcheck import files

FOLDER = Path(__file__).parent
_WIDGET = "application/vnd.jupyter.widget-view+json"
_STUCK = 300  # seconds in one cell


def run(path: Path) -> NotebookNode:
    lesson: NotebookNode = nbformat.read(path, as_version=4)
    options = {"record_timing": False, "store_widget_state": False, "coalesce_streams": True}
    NotebookClient(
        lesson, timeout=_STUCK, resources={"metadata": {"path": FOLDER}}, **options
    ).execute()
    for cell in lesson.cells:
        for output in cell.get("outputs", ()):
            if output.get("name") == "stderr":
                sys.exit(f"{path.name} printed a warning:\n{output.text}")
            # A stored widget has no kernel behind it, and would show as an error.
            output.get("data", {}).pop(_WIDGET, None)
    lesson.metadata.language_info = {"name": "python"}
    return lesson


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lessons", nargs="*", type=Path, default=sorted(FOLDER.glob("*.ipynb")))
    parser.add_argument("--save", action="store_true")
    options = parser.parse_args()
    for path in options.lessons:
        start = time.perf_counter()
        lesson = run(path)
        print(f"{path.name}: {time.perf_counter() - start:.0f} s", flush=True)
        if options.save:
            files.write(path, nbformat.writes(lesson) + "\n")


if __name__ == "__main__":
    main()
