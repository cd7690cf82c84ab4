"""The polytope of k = 4, which is the paper's Figure 1."""

from itertools import permutations
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from blockcheck.design import Design, DesignLike
from blockcheck.fast.chains import Floats
from blockcheck.plots import style
from blockcheck.plots.support import centred
from blockcheck.polytope import Face, Polytope

# Orthonormal contrasts keep right angles, which the first three means would shear.
_CONTRASTS = np.array([[1, -1, 0, 0], [0, 0, 1, -1], [-1, -1, 1, 1]]) / np.sqrt([[2], [2], [4]])
_NAMES = "(x₁ − x₂)/√2", "(x₃ − x₄)/√2", "(x₃ + x₄ − x₁ − x₂)/2"
_LOOKS = {
    False: (style.SKY, "one treatment apart (l = 1, 3)"),
    True: (style.ORANGE, "two against two (l = 2)"),
}


def solid(design: DesignLike, *, azimuth: float = -62, elevation: float = 16) -> Figure:
    """For k = 4: 8 hexagons and 6 rectangles, unless ties flatten some. Angles are in degrees."""
    design = style.drawable(design, 4, "solid")
    with style.picture(8.6, 7.8) as figure:
        draw_solid(figure.add_subplot(projection="3d", azim=azimuth, elev=elevation), design)
    return figure


def draw_solid(axes: Any, design: Design) -> None:
    rows = centred(design)
    extreme, facets = np.sort(rows, axis=1).mean(axis=0), list(Polytope(design).faces(dimension=2))
    paired = [len(facet.groups[0]) == 2 for facet in facets]
    outlines = [_outline(facet, extreme) for facet in facets]
    colours = [_LOOKS[is_pair][0] for is_pair in paired]
    axes.computed_zorder = False
    axes.add_collection3d(
        Poly3DCollection(outlines, facecolors=colours, edgecolors="#222222", alpha=0.85, lw=1.2)
    )
    (star,) = axes.plot(*(_CONTRASTS @ rows.mean(axis=0))[:, None], label="observed", **style.STAR)
    reach = np.abs(np.vstack(outlines)).max()
    for axis, name in zip((axes.xaxis, axes.yaxis, axes.zaxis), _NAMES, strict=True):
        axis.set_label_text(name)
        axis.set_major_locator(MaxNLocator(4, symmetric=True, prune="both"))
        axis.labelpad = 12
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), zlim=(-reach, reach))
    axes.set_box_aspect((1, 1, 1), zoom=0.95)
    axes.set_title("x₁ to x₄: centred means of " + ", ".join(map(style.label, design.treatments)))
    patches = [
        Patch(fc=colour, ec="black", alpha=0.85, label=f"{paired.count(is_pair)} faces: {words}")
        for is_pair, (colour, words) in _LOOKS.items()
        if is_pair in paired
    ]
    axes.figure.legend(handles=[*patches, star], loc="outside lower center", ncols=2)


def _outline(facet: Face, extreme: Floats) -> Floats:
    """Its vertices, in order round its centre."""
    order, cut = np.argsort(sum(facet.groups, ())), len(facet.groups[0])
    deals = {(*a, *z) for a in permutations(extreme[:cut]) for z in permutations(extreme[cut:])}
    corners = np.array(sorted(deals))[:, order] @ _CONTRASTS.T
    spokes = corners - corners.mean(axis=0)
    across, along = np.linalg.svd(spokes)[2][:2] @ spokes.T
    outline: Floats = corners[np.argsort(np.arctan2(across, along))]
    return outline
