"""What files write in a column of places when they mean no place in particular."""

from core.regions.gazetteer import fold
from core.regions.spelling import bare


def _folded(words: str) -> frozenset[str]:
    return frozenset(map(fold, words.split(",")))


_UNKNOWN = _folded(
    """unknown, unassigned, not specified, unspecified, missing, not known, not stated, not reported,
    not available, not recorded, undetermined, unallocated, NA, NaN, null, UNK,
    no consta, desconocido, desconocida, sin especificar, sin asignar, sin dato, sin datos, sin información,
    no especificado, no especificada, ignorado, ignorada, se ignora, desconegut, desconeguda, no classificat,
    sense especificar, sense dades, unbekannt, nicht erhoben, nicht ermittelbar, nicht zugeordnet,
    keine Angabe, ohne Angabe, sconosciuto, sconosciuta, non noto, non nota, non specificato, non indicato,
    non disponibile, in fase di definizione, in fase di definizione/aggiornamento, inconnu, inconnue,
    non renseigné, non renseignée, non précisé, non précisée, indéterminé, desconhecido, desconhecida,
    não informado, não informada, sem informação, em branco, ignorado/em branco, onbekend, niet bekend,
    niet vermeld"""
)
_WHOLE = _folded(
    """total, totals, grand total, all, overall, national, nationwide, national total, whole country,
    all regions, all states, all provinces, nacional, total nacional, total general, total país, todo el país,
    todos, todas, tots, totes, gesamt, insgesamt, bundesweit, bundesgebiet, landesweit, summe, gesamtsumme,
    alle, totale, nazionale, totale nazionale, tutte, tutti, nationale, ensemble, tous, toutes,
    total national, total geral, totaal, landelijk, nationaal"""
)
_COMPASS = _folded(
    """north, south, east, west, northern, southern, eastern, western, central, centre, center, capital,
    northeast, northwest, southeast, southwest, northeastern, northwestern, southeastern, southwestern,
    coast, lakes, islands, highlands, norte, sur, este, oeste, centro, oriental, occidental, nord, sud, est,
    ouest, nordest, nordouest, sudest, sudouest, ost, mitte, ovest, sul, leste, noord, zuid, oost"""
)


def means_unknown(label: str) -> bool:
    """It may say which kind of place is unknown, as in "Unknown County"."""
    return fold(label) in _UNKNOWN or bare(label)[0] in _UNKNOWN


def means_whole(label: str) -> bool:
    return fold(label) in _WHOLE


def is_commonplace(label: str) -> bool:
    """Whether any office might give this name to one of its own districts."""
    return bare(label)[0] in _COMPASS
