"""The facts about one output that its style depends on."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsExpression

from ..runs import Content

# Up to this many points, all can be labelled with the whole job in view.
FEW_POINTS = 60


@dataclass(frozen=True)
class Arrows:
    """Draws a pair of fields in millimetres as an arrow."""

    east: str
    north: str
    magnified: float
    # The layer's x and y for one magnified millimetre east, and for one north. It holds in any CRS.
    per_east: tuple[float, float]
    per_north: tuple[float, float]


@dataclass(frozen=True)
class StyleFacts:
    content: Content
    has_crs: bool
    # Metres between neighbouring points.
    spacing: float
    # Metres that a point has to itself. Detail goes as this nears nothing on the screen.
    room: float
    # The values that occur in the fields that a legend names, by field.
    values: dict[str, list[object]]
    arrows: Arrows | None = None
    # The points were levelled, so their heights are the result.
    levelled: bool = False
    # The ids of a network's stations, where they are few among its points.
    stations: tuple[str, ...] = ()

    def has(self, name: str) -> bool:
        return name in self.content.columns

    def field(self, name: str) -> str:
        """For an expression; NULL if the layer has no such field."""
        return str(QgsExpression.quotedColumnRef(self.content.columns[name].stored)) if self.has(name) else "NULL"

    def arrow_tip(self, arrows: Arrows) -> str:
        """An expression for the point at which a feature's arrow ends."""
        east, north = (f"coalesce({self.field(name)}, 0)" for name in (arrows.east, arrows.north))
        dx, dy = (f"{east} * {e:.9g} + {north} * {n:.9g}" for e, n in zip(arrows.per_east, arrows.per_north))
        return f"translate($geometry, {dx}, {dy})"

    def arrow_is_longer(self, arrows: Arrows, share: float) -> str:
        """An expression: whether it exceeds this share of the spacing. A short arrow would be all head."""
        millimetres = 1000 * share * self.spacing / arrows.magnified
        return f"abs({self.field(arrows.east)}) + abs({self.field(arrows.north)}) > {millimetres:.3g}"

    def flag(self, name: str) -> str:
        """An expression for a flag that is set; empty if the layer has no such field."""
        return f"coalesce({self.field(name)}, false)" if self.has(name) else ""
