"""Shortcuts from files and counts to figures."""

from core import Source, combine, compute_figures, read_source
from core.indicators.catalogue import INDICATORS

ESTIMATED = list(INDICATORS)[list(INDICATORS).index("estimated_cases") : list(INDICATORS).index("value")]
CATALAN_HEADER = "NOM,DATA,GRUP_EDAT,RESIDENCIA,CASOS_CONFIRMAT,EXITUS,VACUNATS_DOSI_1,VACUNATS_DOSI_2"


def latest_values(counts, **settings):
    return compute_figures(counts, **settings).standing("A").values


def figures_of(*locations, as_of=None):
    return compute_figures(combine([read_source(Source(str(location))) for location in locations]), as_of)


def dataset_of(*locations):
    return combine([read_source(Source(str(location))) for location in locations])
