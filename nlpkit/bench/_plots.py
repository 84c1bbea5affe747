"""Draws plots, with the extra `bench`."""

from typing import IO

from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from nlpkit.bench._results import Plot


def _plain(text: str) -> str:
    return text.replace("$", r"\$")


def draw(plot: Plot, file: IO[bytes]) -> None:
    """The x axis is logarithmic, as speeds and amounts of data differ by orders of magnitude."""
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    for name, points in plot.series.items():
        axes.plot(*zip(*points, strict=True), marker="o", label=_plain(name))
    xs = sorted({x for points in plot.series.values() for x, _ in points})
    if xs[0] > 0:
        axes.set_xscale("log")
        axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    else:
        axes.set_xscale("symlog", linthresh=xs[1] if xs[1:] else 1, linscale=0.5)
        axes.set_xticks(xs)
    axes.xaxis.set_minor_locator(NullLocator())
    axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: f"{x:,g}"))
    axes.set(title=_plain(plot.title), xlabel=_plain(plot.x), ylabel=_plain(plot.y))
    axes.margins(0.08)
    axes.grid(alpha=0.3)
    figure.legend(loc="outside right center", frameon=False)
    figure.savefig(file, format="png", dpi=110)
