"""The geometry that the tuned routes need, for the forms that have it."""

from blockcheck.permutation.forms.form import Form
from blockcheck.permutation.forms.legendre import Lambda
from blockcheck.permutation.forms.ranges import Range
from blockcheck.permutation.forms.squares import Squares
from blockcheck.permutation.regions.legendre import LambdaRegion
from blockcheck.permutation.regions.norms import RangeRegion, SquaresRegion
from blockcheck.permutation.regions.region import Region

__all__ = ["LambdaRegion", "Region", "SquaresRegion", "region_of"]

# By exact type, since a subclass may measure the totals in a way of its own.
_REGIONS: dict[type, type] = {Lambda: LambdaRegion, Range: RangeRegion, Squares: SquaresRegion}


def region_of(form: Form) -> Region | None:
    """Return the form's region; or None, unless it is convex and symmetric on complete blocks."""
    form = form.symmetric()
    kind = _REGIONS.get(type(form))
    region: Region | None = kind(form) if kind and form.blocks.is_complete else None
    return region if region and len(set(region.form.roles)) == 1 else None
