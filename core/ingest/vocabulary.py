"""What a header's words mean, in English, Spanish, Catalan, German, Italian, French, Portuguese and Dutch.

Each pattern is matched against `words(header)`, which has no capitals, accents or punctuation.
"""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_LONGEST = 120


@lru_cache(maxsize=4096)
def words(header: str) -> str:
    """`geoRegion`, `Nº de Casos` and `sum7d` become `geo region`, `no de casos` and `sum 7 d`."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", header[:_LONGEST])
    text = plain(text)
    return " ".join(re.findall(r"[^\W\d_]+|\d+|[%‰]", re.sub(r"(?<=\d)[ ,.'’](?=\d{3}(?!\d))", "", text)))


def plain(text: str) -> str:
    """Without capitals or accents."""
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


def any_word(alternatives: str) -> re.Pattern[str]:
    """Alternatives are separated by white space. In one, `_` is a space and `*` is any letters."""
    options = "|".join(alternatives.split()).replace("_", " ").replace("*", r"\w*")
    return re.compile(rf"(?<!\S)(?:{options})(?!\S)")


DATE = any_word("dates? day fecha data *datum dt dia tag jour giorno dag period[oe]? periodo zeitraum time")
WEEK = any_word("*weeks? wk *woche kw semanas? setmana settimana semaine sem se ew weeknummer weeknr")
YEAR = any_word("*year yr ano anio any *jahr anno annee jaar season saison temporada stagione seizoen")
MONTH = any_word("months? mes *monat mese mois maand")
DAY = any_word("day dia tag jour giorno dag")
START = any_word(
    "start* *startdate begin* commenc* from sdate week_of semana_del semaine_du vom inicio inici inizio "
    "debut *beginn desde von"
)
END = any_word("end ending ended *enddate to edate fin final fine fim *ende eind* hasta bis")
PUBLISHED = any_word(
    "as_of version updated? issue release* extract* download* snapshot *stand actualiza* atualiza* "
    "aggiornamento mise_a_jour"
)
# The CDC's and PAHO's weeks, from Sunday to Saturday.
MMWR = any_word("mmwr* cdc")
EPIDEMIOLOGICAL = any_word("epi epiweek epidem* se ew")

RESIDENCE = any_word("wohnort woonplaats residence residencia residenza")
COUNTRY = any_word("country* countries pais paese nazione pays nation staat")
PLACE = any_word(
    "*region regions regiao regione regio location* place area geography geo geographic* jurisdiction "
    "state states estado stato etat provinc* provinz *district distrito distretto county counties "
    "territor* *kreis lk *land *bezirk *kanton canton* cantao gemeinde gemeente municip* comuna comune "
    "commune comarca concelho comunidad* comunitat ccaa departament* departement dipartimento dep uf "
    "entidad city town ciudad ciutat cidade citta ville stadt stad ort plaats lugar lloc lieu luogo "
    "localidad* zone zona borough parish prefecture governorate gouvernorat oblast ward lga adm_\\d "
    "admin_\\d nuts"
)
# These stand for the place only where a table has no other.
SITE = any_word("hospital facility site clinic centre center centro ospedale hopital krankenhaus ziekenhuis")
CODE = any_word("id code codes cod codi codigo codice iso fips key no nr uid index ags ibge")
DISEASE = any_word(
    "diseases? condition pathogen* illness enfermedad malaltia *krankheit erkrankung erreger malattia "
    "maladie pathologie patologia doenca agravo *ziekte evento virus"
)
AGE = any_word("age ages agegroup ageband edad edat alter altersgruppe eta etaria etario idade leeftijd*")
SEX = any_word("sex gender sexo sexe sesso geschlecht geslacht genero genere")
GROUP = any_word("group stratum strata grupo grup gruppe gruppo groupe groep")
PERSONAL = any_word(
    "*name nombre nom nome naam apellidos? cognom* *birth* dob born nacimiento naixement geburt* nascita "
    "naissance nascimento geboorte* address direccion adresse indirizzo endereco adres street phone tel "
    "telefon* email mail postcode zip patient paciente dni nif ssn nhs notes? comments?"
)
# Columns of numbers that are never a count of cases.
NOT_COUNTS = any_word(
    "lat latitude lon long lng longitude x y temp* rain* weight wt height bmi rank row unnamed generation"
)

CASES = any_word(
    "cases? casos? casi cas *falle *faelle fall fallzahl* *gevallen confirm* bestatigt* confermati "
    "bevestigd* positives? positivos positius positivi positifs positief *infections? *infektionen "
    "infected infectados contagi contagios besmettingen notifications? notificac* notificados meldingen "
    "meldungen"
)
COUNT = any_word(
    "counts? n no nr num nb number numero nombre anzahl aantal cantidad quantidade qtd entries conteo "
    "recuento contagem conteggio effectif"
)
VALUE = any_word("values? valor valore valeur wert waarde total totale totaal gesamt observation freq*")
NEW = any_word("new daily weekly monthly nuevos nous neu neue nuovi nouveaux novos nieuwe diarios semanales")
FILLER = any_word("of de di del da do d der van the disease reported lab laboratory all")
CUMULATIVE = any_word("*cumul* *kumul* cum sum_total running to_date ytd")
DEATHS = any_word(
    "deaths? dead died deceased fatalit* fallecid* muert* defunci* morts? morti mortes deces decess* "
    "deceduti *todesf* sterbef* tote verstorben* obitos overleden* sterfgevallen exitus"
)
POPULATION = any_word(
    "population* pop poblacion poblacio populacao popolazione *bevolkerung* bevoelkerung bevolking* "
    "inhabitants habitantes habitants abitanti einwohner* inwoners residents"
)
THOUSANDS = any_word("thousands? 000 000_s miles milers milhares migliaia milliers tausend tsd duizend*")
TESTS = any_word(
    "tests? tested specimens? samples pruebas proves muestras testungen proben tamponi testes testen amostras"
)
ADMISSIONS = any_word(
    "admissions admitted hospitali[sz]ations ingresos ingressos hospitalizaciones hospitalisierung* "
    "ricoveri internacoes *opnames"
)
CONSULTATIONS = any_word("consultations consultas consultes konsultationen consulten")
VISITS = any_word("visits visitas visites attendances")
# Counts of people that must never be taken for new cases.
OTHER_PEOPLE = any_word(
    "recover* cured recuperad* genesen* guariti gueris vaccin* vacun* vacin* *impf* doses? dosis active "
    "activos icu uci beds? negativ* discarded descartados contacts? providers workers hospitali[sz]ed"
)
PERCENT = any_word("% percent* pct perc porcentaje percentatge prozent pourcentage procent")
POSITIVITY = any_word("positivity positividad* positivitat positivita positivite positivenrate positivquote")
PROPORTION = any_word("proportion prop fraction share proporcion anteil")
RATE = any_word("rates? incidenc* incidenza incidentie *inzidenz inz* inc ia tasa taxa tasso taux ‰")
PER = re.compile(r"(?:per|por|pro|pour|je|x) (\d+ k|\d+|million|mil)(?!\S)|(?<!\S)(100000|100 k)(?!\S)")
AVERAGE = any_word("avg average mean* *mean smoothed media promedio mitjana mittel* moyenne gemiddeld*")
SPAN = re.compile(r"(?<!\S)(7|14|28) (?:d|days?|dias|dies|tage\w*|giorni|jours|j|dagen)(?!\S)|\bia (7|14)\b")

EVERYONE = re.compile(
    r"(total|all|alle|both|beide|tod[oa]s|tot(s|es)|tutt[ei]|tou(te)?s|ambos|gesamt)"
    r"( (l[aeo]s |els )?(ages?|age ?groups?|groups|sexes|genders|persons|edades|edats|sexos|et[àa]|[âa]ges"
    r"|alter\w*|geschlechter|idades|leeftijden))?|overall|00\+"
    r"|totaal|insgesamt|persons",
    re.IGNORECASE,
)
UNKNOWN = any_word(
    "na n_a nan null none unknown missing unspecified sin_dato* desconocid[oa] desconegut no_consta nc "
    "unbekannt sconosciuto inconnu ignorado desconhecido onbekend"
)
# Only a table about single people has such columns.
CONTACT = any_word("mobile phone telefon* tel email surname vorname apellidos? dob *birth* geburt* nhs ssn")
_KINDS = (DATE, WEEK, YEAR, MONTH, COUNTRY, PLACE, DISEASE, CASES, DEATHS, POPULATION, RATE, AGE, SEX)
_MOST_WORDS = 5


def says(pattern: re.Pattern[str], header: str) -> bool:
    return bool(pattern.search(words(header)))


def without(header: str, *patterns: re.Pattern[str]) -> str:
    """The header's words that none of the patterns match."""
    text = words(header)
    for pattern in patterns:
        text = " ".join(pattern.sub("", text).split())
    return text


def header_score(cells: Iterable[str]) -> int:
    """How many kinds of column these cells name. A sentence names none."""
    short = [text for text in map(words, cells) if text.count(" ") < _MOST_WORDS]
    return len({next((kind for kind in _KINDS if kind.search(text)), None) for text in short} - {None})
