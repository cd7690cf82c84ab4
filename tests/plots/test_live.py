import pytest

from blockcheck import InputError, explore, plots

ROWS = [[1, 2, 4], [3, 1, 9], [0, 5, 6]]


@pytest.mark.parametrize("screen", ["test", "theorem-3", "ties"])
def test_a_live_figure_runs_the_page_and_has_a_still_picture_too(screen):
    widget = plots.live(ROWS, screen)
    forms, _ = widget._repr_mimebundle_()
    assert (widget.screen, widget._esm) == (screen, explore.script())
    assert "application/vnd.jupyter.widget-view+json" in forms
    assert forms["image/png"].startswith(b"\x89PNG")


def test_an_unknown_screen_is_refused():
    with pytest.raises(InputError, match="theorem-1"):
        plots.live(ROWS, "theorem-5")
