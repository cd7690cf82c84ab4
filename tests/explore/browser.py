"""The page in Chromium, opened from a file. `benchmarks/page.py` uses this too."""

import re
import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

CHROMIUM = next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
PROJECTOR = {"viewport": {"width": 1280, "height": 720}}


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


def go_to(page, tab):
    page.get_by_role("button", name=tab, exact=True).click()


def shown(page, key):
    return page.locator(f"output[name={key}]").inner_text()


def numbers(page, key):
    text = shown(page, key).replace("−", "-")
    return [float(number) for number in re.findall(r"-?\d[\d.]*(?:e-?\d+)?", text)]


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def handle(page, name):
    return page.get_by_label(f"{name}: drag it")


def drag(page, name, right, down):
    x, y = middle(handle(page, name))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + right, y + down, steps=4)
    page.mouse.up()
