"""Diseases by their names, in the languages that headers are read in."""

import re
import unicodedata
from functools import lru_cache

from core.ingest.cells import is_total
from core.ingest.vocabulary import any_word, words
from core.model.counts import COVID

MAX_DISEASES = 500
_NAMES = {
    COVID: "covid* sars_cov_2 corona*",
    # These two come before influenza, whose name they hold.
    "Avian influenza": "avian_(?:influenza|flu) bird_flu gripe_aviar grip_aviaria vogelgrippe h_5_n_1",
    "Haemophilus influenzae": "ha?emophilus(?:_influenzae)? h_influenzae hib",
    "Influenza-like illness": "ili influenza_like_illness",
    "Influenza": "influenza* flu grip gripe grippe griep",
    "RSV": "rsv vrs vsr",
    "Acute respiratory illness": "ari ira",
    "Severe respiratory infection": "sari irag srag",
    "Measles": "measles sarampion xarampio masern morbillo rougeole sarampo mazelen",
    "Mumps": "mumps parotiditis parotitis paperas parotite oreillons caxumba bof",
    "Rubella": "rubella rubeola roteln roeteln rosolia rubeole rodehond",
    "Pertussis": "pertussis whooping_cough tos_ferina tosferina keuchhusten pertosse coqueluche kinkhoest",
    "Chickenpox": "chickenpox varicel* windpocken waterpokken",
    "Diphtheria": "diphtheri[ae] difteri[ae] difterite diphterie",
    "Polio": "polio*",
    "Tetanus": "tetanus tetanos?",
    "Cholera": "cholera colera",
    "Typhoid": "typhoid* tifoide* typhus",
    "Salmonellosis": "salmonel*",
    "Campylobacteriosis": "campylobact* campilobact*",
    "Shigellosis": "shigel*",
    "Listeriosis": "listeri*",
    "Legionellosis": "legionel* legionnaires",
    "Norovirus": "noro norovir* norwalk",
    "Rotavirus": "rotavir*",
    "Adenovirus": "adenovir*",
    "Rhinovirus": "rhinovir* rinovir*",
    "Metapneumovirus": "metapneumovir* hmpv",
    "Bronchiolitis": "bronchiolit* bronquiolit*",
    "STEC infection": "stec ehec vtec e_coli",
    "Haemolytic uraemic syndrome": "hus ha?emolytic_ura?emic",
    "Yersiniosis": "yersini*",
    "Giardiasis": "giardi*",
    "Cryptosporidiosis": "cryptospor* kryptospor* criptospor*",
    "Botulism": "botulis*",
    "Brucellosis": "brucel*",
    "Q fever": "q_fever q_fieber fiebre_q",
    "Hantavirus": "hanta*",
    "Tick-borne encephalitis": "tick_borne_encephalitis fsme tbe",
    "Diarrhoea": "diarrh* diarre* gastroenteritis dysentery",
    "Hepatitis": "hepatit* epatite",
    "Meningitis": "mening*",
    "Pneumonia": "pneumoni[ae] neumonia",
    "Scarlet fever": "scarlet escarlatina scharlach scarlattina scarlatine",
    "Tuberculosis": "tuberculos* tuberkulose tubercolosi tb",
    "Dengue": "dengue",
    "Chikungunya": "chikungunya",
    "Zika": "zika",
    "Malaria": "malaria paludismo? paludisme",
    "Yellow fever": "yellow_fever fiebre_amarilla febre_amarela gelbfieber fievre_jaune",
    "West Nile fever": "west_nile_(?:virus|fever) wnv",
    "Lyme disease": "lyme borrelios*",
    "Leptospirosis": "leptospir*",
    "Ebola": "ebola evd",
    "Marburg disease": "marburg_(?:virus|disease|fever|fieber) marburgvirus",
    "MERS": "mers middle_east_respiratory",
    "Plague": "plague",
    "Anthrax": "anthrax milzbrand carbunco",
    "Smallpox": "smallpox variola",
    "Lassa fever": "lassa",
    "Mpox": "mpox monkeypox",
    "Rabies": "rabies rabia tollwut",
    "Syphilis": "syphilis sifilis",
    "Gonorrhoea": "gonorr*",
    "Chlamydia": "chlamydi* clamidi*",
    "HIV": "hiv vih",
}
_PATTERNS = {name: any_word(spellings) for name, spellings in _NAMES.items()}


@lru_cache(maxsize=4 * MAX_DISEASES)
def all_named_in(text: str) -> frozenset[str]:
    rest, found = words(text), set()
    for name, pattern in _PATTERNS.items():
        rest, hits = pattern.subn("", rest)
        found |= {name} if hits else set()
    return frozenset(found)


def named_in(text: str) -> str | None:
    """The disease that a title, a header or a file's name mentions, if it mentions just one."""
    found = all_named_in(text)
    return next(iter(found)) if len(found) == 1 else None


def title(label: str) -> str:
    """What messages call a disease. COVID-19 has one spelling, since its risk levels depend on it."""
    text = " ".join(unicodedata.normalize("NFKC", label).replace("_", " ").split())
    if re.fullmatch(r"(covid|sars cov|corona(virus)?)( 19| 2)?( cases)?", words(text)):
        return COVID
    return text[:1].upper() + text[1:]


def dataset_name(disease: str) -> str:
    """The name of a disease's dataset: one word, so that it can be typed in a chat command."""
    return "covid" if title(disease) == COVID else "-".join(re.findall(r"[^\W_]+", title(disease).casefold()))


def is_all(label: str) -> bool:
    """Whether a row is the total of the diseases, or names none."""
    return is_total(label) or words(label) in ("", "all", "all diseases")
