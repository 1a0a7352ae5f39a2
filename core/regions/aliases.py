"""Other names of places outside Spain: in their own language, in English, and as publishers write them."""

# What Europe's countries call themselves. Babel knows these, but would load a whole locale for each.
OWN_NAMES = {
    "AT": "Österreich",
    "BE": "België",
    "BG": "България",
    "CH": "Schweiz",
    "CY": "Κύπρος",
    "CZ": "Česko",
    "DE": "Deutschland",
    "DK": "Danmark",
    "EE": "Eesti",
    "ES": "España",
    "FI": "Suomi",
    "FR": "France",
    "GB": "United Kingdom",
    "GR": "Ελλάδα",
    "HR": "Hrvatska",
    "HU": "Magyarország",
    "IE": "Ireland",
    "IS": "Ísland",
    "IT": "Italia",
    "LI": "Liechtenstein",
    "LT": "Lietuva",
    "LU": "Luxembourg",
    "LV": "Latvija",
    "MT": "Malta",
    "NL": "Nederland",
    "NO": "Norge",
    "PL": "Polska",
    "PT": "Portugal",
    "RO": "România",
    "SE": "Sverige",
    "SI": "Slovenija",
    "SK": "Slovensko",
}

ALIASES: dict[str, tuple[str, ...]] = {
    "CA-YT": ("Yukon Territory",),
    "CN-NM": ("Inner Mongolia",),
    "CN-XZ": ("Tibet",),
    "DE-BW": ("Baden-Wuerttemberg",),
    "DE-BY": ("Bavaria", "Baviera"),
    "DE-HE": ("Hesse",),
    "DE-MV": ("Mecklenburg-Western Pomerania", "Mecklenburg-West Pomerania"),
    "DE-NI": ("Lower Saxony",),
    "DE-NW": ("North Rhine-Westphalia", "NRW"),
    "DE-RP": ("Rhineland-Palatinate",),
    "DE-SN": ("Saxony",),
    "DE-ST": ("Saxony-Anhalt",),
    "DE-TH": ("Thuringia", "Thueringen"),
    "IT-21": ("Piedmont",),
    "IT-23": ("Aosta Valley", "Vallée d'Aoste"),
    "IT-25": ("Lombardy",),
    "IT-32": ("Trentino-South Tyrol", "Trentino-Südtirol"),
    "IT-52": ("Tuscany",),
    "IT-57": ("The Marches",),
    "IT-62": ("Latium",),
    "IT-75": ("Apulia",),
    "IT-82": ("Sicily",),
    "IT-88": ("Sardinia",),
    "IT-BZ": (
        "P.A. Bolzano",
        "Provincia Autonoma di Bolzano",
        "Bozen",
        "South Tyrol",
        "Südtirol",
        "Alto Adige",
    ),
    "IT-TN": ("P.A. Trento", "Provincia Autonoma di Trento", "Trentino"),
    "US-DC": ("Washington DC",),
    "US-VI": ("Virgin Islands", "US Virgin Islands"),
    "US-WA": ("Washington State",),
}

# These count only where the country is known, and after every name above. English names are here because
# ISO's translations lack them.
_OTHER_NAMES = """
    AR-C=CABA|Capital Federal|Ciudad de Buenos Aires|Buenos Aires City;
    AR-V=Tierra del Fuego, Antártida e Islas del Atlántico Sur;
    AT-2=Carinthia; AT-3=Lower Austria; AT-4=Upper Austria; AT-6=Styria; AT-7=Tyrol; AT-9=Vienna;
    BE-BRU=Brussels|Bruxelles|Brussel|Brussels-Capital|Brussels Hoofdstedelijk Gewest; BE-VAN=Antwerp;
    BE-VBR=Flemish Brabant; BE-VLG=Flanders|Vlaanderen|Flandre|Flemish Region; BE-VOV=East Flanders;
    BE-VWV=West Flanders; BE-WAL=Wallonia|Wallonie|Walloon Region; BE-WBR=Walloon Brabant;
    BR-DF=Federal District; CA-NL=Newfoundland; CA-PE=PEI; CA-NT=NWT;
    CH-AG=Argovia; CH-BE=Bern; CH-BL=Basel-Land|Baselland|Basel-Country; CH-BS=Basel-City; CH-FR=Freiburg;
    CH-GE=Geneva|Genf; CH-GR=Grisons|Grigioni; CH-LU=Lucerne; CH-TI=Tessin; CH-VD=Waadt; CH-VS=Wallis;
    CL-AI=Aysén|Aisén; CL-AR=Araucanía; CL-LI=O'Higgins; CL-MA=Magallanes y la Antártica Chilena;
    CL-RM=Metropolitana|Región Metropolitana;
    CO-DC=Bogotá|Bogotá D.C.; CO-LAG=Guajira; CO-SAP=San Andrés|San Andrés y Providencia; CO-VAC=Valle;
    CZ-10=Prague|Praha; CZ-20=Central Bohemia; CZ-31=South Bohemia; CZ-64=South Moravia;
    DE-MV=Mecklenburg-Pomerania; DE-NW=Northrhine-Westphalia;
    DK-81=North Denmark|North Jutland; DK-82=Central Denmark|Central Jutland; DK-83=Southern Denmark;
    DK-84=Capital Region of Denmark; DK-85=Zealand; EC-SD=Santo Domingo;
    FR-20R=Corsica; FR-BRE=Brittany; FR-NOR=Normandy; FR-OCC=Occitania; FR-PAC=PACA; FR-974=Réunion;
    FR-973=French Guiana; GR-I=Attica; GR-M=Crete;
    ID-JK=Jakarta|DKI Jakarta; ID-JB=West Java; ID-JI=East Java; ID-JT=Central Java; ID-YO=DI Yogyakarta;
    IN-AN=Andaman and Nicobar; IN-CG=Chattisgarh; IN-DL=NCT of Delhi; IN-OD=Orissa; IN-PY=Pondicherry;
    IN-UK=Uttaranchal;
    IT-BZ=AP Bolzano|Bolzano/Bozen; IT-TN=AP Trento; IT-FI=Florence; IT-GE=Genoa; IT-MI=Milan; IT-MN=Mantua;
    IT-NA=Naples; IT-PD=Padua; IT-RM=Rome; IT-SR=Syracuse; IT-TO=Turin; IT-VE=Venice;
    IT-RC=Reggio di Calabria; IT-RE=Reggio nell'Emilia; IT-MB=Monza e della Brianza;
    KE-30=Nairobi; KR-11=Seoul; KR-26=Busan; KR-27=Daegu; KR-28=Incheon; KR-29=Gwangju; KR-30=Daejeon;
    KR-31=Ulsan; KR-41=Gyeonggi; KR-42=Gangwon; KR-49=Jeju;
    MX-CMX=Mexico City|CDMX|Distrito Federal; MX-COA=Coahuila; MX-MEX=Edomex; MX-MIC=Michoacán;
    MX-QUE=Querétaro de Arteaga; MX-VER=Veracruz; MY-04=Malacca; MY-07=Penang; MY-14=Kuala Lumpur;
    NG-FC=FCT|Abuja|Federal Capital Territory|FCT Abuja; NG-NA=Nassarawa; NI-AN=RACCN|RAAN; NI-AS=RACCS|RAAS;
    NL-FR=Friesland; NL-NB=North Brabant; NL-NH=North Holland; NL-ZH=South Holland;
    PE-CAL=Callao; PE-CUS=Cuzco; PH-00=NCR|Metro Manila;
    PL-02=Lower Silesia; PL-04=Kuyavia-Pomerania; PL-12=Lesser Poland; PL-14=Masovia|Mazovia; PL-22=Pomerania;
    PL-24=Silesia; PL-28=Warmia-Masuria; PL-30=Greater Poland; PL-32=West Pomerania;
    PT-11=Lisbon; PT-13=Oporto; PT-20=Azores|Açores; PT-30=Madeira; RO-B=Bucharest; RU-MOW=Moscow;
    RU-MOS=Moscow Oblast|Moscow Region; RU-SPE=Saint Petersburg; TH-10=Bangkok; UA-30=Kiev;
    UA-32=Kyiv Oblast|Kiev Oblast|Kyiv Region; US-DC=D.C.; US-MP=Northern Marianas|CNMI;
    US-VI=United States Virgin Islands; VN-26=Hue; VN-SG=Ho Chi Minh City|HCMC|Saigon|TP Ho Chi Minh
"""
OTHER_NAMES: dict[str, tuple[str, ...]] = {
    place: tuple(names.split("|"))
    for place, _, names in (entry.strip().partition("=") for entry in _OTHER_NAMES.split(";"))
}
