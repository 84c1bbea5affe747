"""The principal parts of verbs that the lexicons use and whose stems the generator misses."""

from collections.abc import Iterator

from corpora.recipes._dialogue.words import GENDERS, NUMBERS, Word
from nlpkit_translate.shallow import with_features
from nlpkit_translate.shallow.lexemes import Lexemes

# The lemma and the third person of the present: singular, and in Croatian plural. The masculine and
# feminine participles follow where they are not the lemma's stem with the usual endings.
_VERBS = {
    "hr": """
        bdjeti bdije bdiju bdio bdjela; cvjetati cvjeta cvjetaju; dignuti digne dignu
        donijeti donese donesu donio donijela; dopunjavati dopunjava dopunjavaju
        doputovati doputuje doputuju; doručkovati doručkuje doručkuju
        dosegnuti dosegne dosegnu; doznati dozna doznaju; grijati grije griju
        gurnuti gurne gurnu; istaknuti istakne istaknu; isteći istekne isteknu istekao istekla
        istjecati istječe istječu; izbacivati izbacuje izbacuju
        izbjeći izbjegne izbjegnu izbjegao izbjegla; izdržati izdrži izdrže
        izlagati izlaže izlažu; kajati kaje kaju; naići naiđe naiđu naišao naišla
        nametati nameće nameću; nazočiti nazoči nazoče; nestajati nestaje nestaju
        nestati nestane nestanu; njihati njiše njišu; obući obuče obuku obukao obukla
        odgoditi odgodi odgode; odricati odriče odriču; odustajati odustaje odustaju
        oduprijeti odupre odupru odupro oduprla; odvesti odvede odvedu odveo odvela
        ograničiti ograniči ograniče; okrenuti okrene okrenu; ometati ometa ometaju
        opažati opaža opažaju; osnovati osnuje osnuju; osvrnuti osvrne osvrnu
        otkazati otkaže otkažu; pojavljivati pojavljuje pojavljuju
        podnijeti podnese podnesu podnio podnijela; podupirati podupire podupiru
        poduprijeti podupre podupru podupro poduprla; pomaknuti pomakne pomaknu
        pomicati pomiče pomiču; ponijeti ponese ponesu ponio ponijela; popeti popne popnu
        potaknuti potakne potaknu; poteći poteče poteku potekao potekla
        potjecati potječe potječu; potpisati potpiše potpišu; počinjati počinje počinju
        presresti presretne presretnu presreo presrela
        prestići prestigne prestignu prestigao prestigla
        presvući presvuče presvuku presvukao presvukla
        pridonijeti pridonese pridonesu pridonio pridonijela
        prijeći prijeđe prijeđu prešao prešla; pritisnuti pritisne pritisnu
        priznavati priznaje priznaju; propasti propadne propadnu propao propala
        napasti napadne napadnu napao napala; reći kaže kažu rekao rekla; roniti roni rone
        sakriti sakrije sakriju; sastati sastane sastanu; sazreti sazre sazru sazreo sazrela
        sažeti sažme sažmu; skrenuti skrene skrenu; slagati slaže slažu
        spomenuti spomene spomenu; spominjati spominje spominju; srušiti sruši sruše
        stisnuti stisne stisnu; stići stigne stignu stigao stigla; stjecati stječe stječu
        ticati tiče tiču; ubrzati ubrza ubrzaju; ugristi ugrize ugrizu ugrizao ugrizla
        uvesti uvede uvedu uveo uvela; zakuhati zakuha zakuhaju
        zastarjeti zastari zastare zastario zastarjela; zloupotrijebiti zloupotrijebi zloupotrijebe
        šetati šeta šetaju; izvijestiti izvijesti izvijeste; pokretati pokreće pokreću
        rugati ruga rugaju; nadzirati nadzire nadziru; zaostajati zaostaje zaostaju
        kucati kuca kucaju; nabrajati nabraja nabrajaju; uzgajati uzgaja uzgajaju
        poreći porekne poreknu porekao porekla; štedjeti štedi štede štedio štedjela
    """,
    "sl": """
        bedeti bedi; briti brije; goreti gori; hiteti hiti; izvedeti izve
        jemati jemlje; kopati koplje
        kreniti krene; lesti leze lezel lezla; maščevati maščuje; najeti najame
        nastaniti nastani; obiskati obišče; posmehovati posmehuje; potiskati potiska
        pozvati pozove; prestreči prestreže prestregel prestregla; prizadeti prizadene
        prižgati prižge; spiti spije; streči streže stregel stregla; tepsti tepe tepel tepla
        težiti teži; upasti upade upadel upadla; zadeti zadene; zašepetati zašepeta
        zažgati zažge; zebsti zebe zebel zebla; zgoreti zgori; zmesti zmede zmedel zmedla
    """,
}
_PRESENT = "Mood=Ind|Person=3|Tense=Pres|VerbForm=Fin"
_PARTICIPLE = {
    "hr": "Number=Sing|Tense=Past|VerbForm=Part|Voice=Act",
    "sl": "Number=Sing|VerbForm=Part",
}
_ASPECTS = {"Perf": "e", "Imp": "p"}
_PARTICIPLE_ENDINGS = {"fs": "la", "ns": "lo", "mp": "li", "fp": "le"}


def principal_parts(lang: str, lexemes: Lexemes) -> Iterator[Word]:
    croatian = lang == "hr"
    for item in _VERBS[lang].strip().replace("\n", ";").split(";"):
        lemma, singular, *rest = item.split()
        plural = rest.pop(0) if croatian else singular + "jo"
        masculine, feminine = rest or (lemma[:-2] + ("o" if croatian else "l"), lemma[:-2] + "la")
        lexical = lexemes.features(lemma, "VERB")
        kind = "Vm" if croatian else "Vm" + _ASPECTS.get(dict(lexical).get("Aspect", ""), "b")
        for number, form in (("s", singular), ("p", plural)):
            feats = with_features(_PRESENT, **dict(lexical) | {"Number": NUMBERS[number]})
            yield Word(form, lemma, "VERB", f"{kind}r3{number}", feats)
        forms = {cell: feminine[:-2] + ending for cell, ending in _PARTICIPLE_ENDINGS.items()}
        for cell, form in ({"ms": masculine} | forms).items():
            gender, number = cell[0], cell[1]
            changes = (*lexical, ("Gender", GENDERS[gender]), ("Number", NUMBERS[number]))
            feats = with_features(_PARTICIPLE[lang], **dict(changes))
            yield Word(form, lemma, "VERB", f"{kind}p-{number}{gender}", feats)
