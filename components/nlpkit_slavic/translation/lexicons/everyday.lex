# Common words that the two languages do not share, and that a small bitext misses or mistakes.
# Croatian is on the left. Model-written, going down the frequency lists of the training treebanks.
languages hr sl

[NOUN]
siječanj = januar
veljača = februar
ožujak = marec
travanj = april
svibanj = maj
lipanj = junij
srpanj = julij
kolovoz = avgust
rujan = september
listopad = oktober
studeni = november
prosinac = december
utorak = torek
tjedan = teden
tvrtka, poduzeće, kompanija = podjetje
pitanje = vprašanje
sustav = sistem
slučaj = primer
primjer > primer
građanin = državljan
rješenje = rešitev
razina = raven
kuća = hiša
zajednica = skupnost
odluka = odločitev
korisnik = uporabnik
suradnja = sodelovanje
sudjelovanje > sodelovanje
izvješće, izvještaj = poročilo
činjenica = dejstvo
trošak = strošek
događaj = dogodek
udruga, udruženje = združenje
sigurnost = varnost
računalo = računalnik
plan = načrt
promjena, izmjena = sprememba
veza > povezava, zveza
veza < povezava
savez = zveza
utjecaj = vpliv
istraživanje = raziskava
snaga > moč, sila
snaga[Number=Plur] > sila
uvjet = pogoj
razdoblje = obdobje
natjecanje = tekmovanje
utakmica = tekma
utrka = dirka
čelnik, vođa > vodja
novac = denar
uređaj = naprava
iznos = znesek
štednja = varčevanje
priopćenje > sporočilo
poruka = sporočilo
povijest = zgodovina
dužnosnik = uradnik
ulaganje = naložba
ulagač = vlagatelj
priroda = narava
budućnost = prihodnost
prošlost = preteklost
vijest = novica
podrška, potpora = podpora
izložba = razstava
prezime = priimek
nastavnik > učitelj
vlasnik = lastnik
vlasništvo = lastništvo
povratak = vrnitev
bol = bolečina
sudbina = usoda
stručnjak = strokovnjak
pisac = pisatelj
kretanje = gibanje
zgrada = stavba
stanovnik = prebivalec
stanovništvo = prebivalstvo
prosvjed = protest
prosvjednik = protestnik
natječaj = razpis
liječnik = zdravnik
liječenje = zdravljenje
lijek = zdravilo
alat = orodje
sadržaj = vsebina
pregovor = pogajanje
posjet = obisk
posjetitelj = obiskovalec
lanac = veriga
granica = meja
dobit = dobiček
detalj = podrobnost
biće = bitje
radnik = delavec
osjećaj = občutek
kućanstvo = gospodinjstvo
porez = davek
pobjeda = zmaga
pobjednik = zmagovalec
otac = oče
majka = mati
roditelj = starš
kći = hči
djevojka = dekle
djevojčica = deklica
dječak = deček
dečko > fant
mladić < fant
nastava = pouk
jačanje = krepitev
istina = resnica
sukob = spor
stvarnost > resničnost
prosjek = povprečje
pokušaj = poskus
ostavka = odstop
izazov = izziv
svrha, namjera = namen
stajalište, stav = stališče
provedba = izvedba
usporedba = primerjava
primjena > uporaba
korištenje, upotreba > uporaba
okoliš, okruženje = okolje
nastavak = nadaljevanje
momčad, tim = ekipa
momčad < moštvo
šteta = škoda
zaposlenik, djelatnik = uslužbenec
zadatak, zadaća = naloga
vježba = vaja
sudionik = udeleženec
ponašanje = vedenje
pojedinac = posameznik
odlazak = odhod
dolazak = prihod
prihod = prihodek
ulazak = vstop
ulaz = vhod
izlaz = izhod
mirovina = pokojnina
gubitak = izguba
zatvor = zapor
zatvorenik = zapornik
poticaj = spodbuda
poduzetnik = podjetnik
obrazovanje = izobraževanje
nezaposlenost = brezposelnost
nedostatak = pomanjkanje
inačica, verzija = različica
doprinos = prispevek
sveučilište = univerza
stupanj > stopnja, stopinja
prijetnja = grožnja
povjerenje = zaupanje
osiguranje = zavarovanje
održavanje = vzdrževanje
gradonačelnik = župan
zamjenik = namestnik
sudac = sodnik
proizvođač = proizvajalec
proizvod = izdelek
poboljšanje = izboljšanje
otpad = odpadek
jedinica = enota
dug = dolg
važnost, značenje = pomen
uvođenje = uvedba
udio = delež
susret = srečanje
sumnja = sum
sumnja < dvom
snimka = posnetek
nada = upanje
kontakt = stik
zastupnik = poslanec
zagađenje = onesnaženje
tvornica = tovarna
sjednica = seja
radionica = delavnica
proljeće = pomlad
povjerenstvo > komisija
potražnja = povpraševanje
optužba = obtožba
namještaj = pohištvo
kamata = obrest
izvođač = izvajalec
inozemstvo = tujina
imovina = premoženje
brod = ladja
čamac = čoln
briga, zabrinutost = skrb
boravak = bivanje
birač = volivec
adresa > naslov
vatra = ogenj
uzorak = vzorec
težina = teža
svećenik = duhovnik
svemir = vesolje
supruga > žena
suprug > mož
spašavanje > reševanje
savjet = nasvet
savjetnik = svetovalec
ručak = kosilo
doručak = zajtrk
redatelj = režiser
poslodavac = delodajalec
policajac = policist
pokret > gibanje
podjela = delitev
ovlast = pooblastilo
otrov = strup
najava = napoved
kupnja, kupovina = nakup
kazalište = gledališče
kat = nadstropje
istraga = preiskava
dojam = vtis
brzina = hitrost
biskup = škof
tajna = skrivnost
suradnik = sodelavec
sjedište, sjedalo = sedež
piće = pijača
osoblje = osebje
oporavak = okrevanje
krevet = postelja
jelo = jed
isprava = listina
glasnogovornik > predstavnik
biljka = rastlina
potrošač = potrošnik
postignuće = dosežek
poljoprivreda = kmetijstvo
poljoprivrednik = kmet
farma = kmetija
očekivanje = pričakovanje
opasnost = nevarnost
ograničenje = omejitev
odjeća = oblačilo
iznenađenje = presenečenje
drvo > les, drevo
drvo < les
stablo = drevo
domaćin = gostitelj
broj > število, številka
broj < število, številka
čaša = kozarec
boca = steklenica
zabrana = prepoved
trag = sled
tanjur = krožnik
siromaštvo = revščina
samoubojstvo = samomor
ubojstvo = umor
ubojica = morilec
roba = blago
protivnik, suparnik = nasprotnik
poteškoća > težava
problem = težava
postotak > odstotek
ozljeda = poškodba
obuka = usposabljanje
navika = navada
mržnja = sovraštvo
neprijatelj = sovražnik
infekcija, zaraza = okužba
pogreška, greška = napaka
glad = lakota
baština, naslijeđe = dediščina
upozorenje = opozorilo
tuga = žalost
svijest = zavest
restoran = restavracija
putovnica = poten/ADJ list/NOUN
povrće = zelenjava
susjed = sosed
voće = sadje
potraga > iskanje
poremećaj = motnja
odjel = oddelek
narudžba = naročilo
naknada = nadomestilo
dob > starost
djelatnost = dejavnost
dionica = delnica
dioničar = delničar
čimbenik = dejavnik
značajka, karakteristika = značilnost
svojstvo, osobina = lastnost
uputa = navodilo
tvar = snov
stijena > skala
zid > stena, zid
zid < stena
smještaj = nastanitev
sjena = senca
rođenje = rojstvo
presuda = sodba
pozornica = oder
poklon, dar = darilo
ovisnost = odvisnost
opseg = obseg
oporba = opozicija
omjer = razmerje
obuća = obutev
cipela = čevelj
obavijest = obvestilo
obveza, obaveza = obveznost
nekretnina = nepremičnina
nacrt = osnutek
lopta = žoga
krađa = kraja
izbjeglica = begunec
džep = žep
duljina, dužina = dolžina
ugovor = pogodba
mjera = ukrep
zajam = posojilo
boja = barva
izvor = vir
tužba = tožba
tužitelj = tožilec
droga = mamilo
tekst = besedilo
usluga = storitev
rizik = tveganje
stranac = tujec
kvaliteta = kakovost
iznimka = izjema
dozvola = dovoljenje
popis = seznam
kutija = škatla
krov = streha
šećer = sladkor
cvijet = cvet
kiša = dež
oluja = nevihta
vlak = vlak
zrakoplov, avion = letalo
aerodrom > letališče
zračan/ADJ luka/NOUN = letališče/NOUN
luka = pristanišče
toranj = stolp
priča = zgodba
svjedok = priča
teritorij = ozemlje
zahtjev = zahteva
gledatelj = gledalec
čitatelj = bralec
sjećanje, pamćenje = spomin
lice > obraz
lice < obraz
srce = srce
mozak > možgani[Number=Plur]
mozak[Number=Sing] < možgani
bicikl = kolo
kotač > kolo
haljina = obleka
odijelo > obleka
SAD/PROPN > ZDA/PROPN[Gender=Fem,Number=Plur]
SAD/PROPN[Gender=Masc,Number=Sing] < ZDA/PROPN
Njemačka/PROPN = Nemčija/PROPN
Hrvatska/PROPN = Hrvaška/PROPN
Francuska/PROPN = Francija/PROPN
Španjolska/PROPN = Španija/PROPN
Grčka/PROPN = Grčija/PROPN
Turska/PROPN = Turčija/PROPN
Kina/PROPN = Kitajska/PROPN
Japan/PROPN = Japonska/PROPN
Engleska/PROPN = Anglija/PROPN
Mađarska/PROPN = Madžarska/PROPN
Bugarska/PROPN = Bolgarija/PROPN
Rumunjska/PROPN = Romunija/PROPN
Austrija/PROPN = Avstrija/PROPN
Australija/PROPN = Avstralija/PROPN
Europa/PROPN = Evropa/PROPN
Beč/PROPN = Dunaj/PROPN

[VERB]
postojati = obstajati
doći = priti
dolaziti = prihajati
ići = iti
otići = oditi
odlaziti = odhajati
ući = vstopiti
izaći, izići = iziti
naći, pronaći = najti
napraviti = narediti
učiniti > narediti
učiniti < storiti
očekivati = pričakovati
smatrati = meniti
isticati, naglašavati = poudarjati
istaknuti, naglasiti = poudariti
odlučiti = odločiti
vratiti = vrniti
navoditi = navajati
pomoći, pomagati = pomagati
iznositi = znašati
donijeti > prinesti, sprejeti
donijeti < prinesti
donositi = prinašati
završiti = končati
dogoditi, desiti = zgoditi
događati = dogajati
početi, započeti > začeti
početi[@plain], započeti[@plain] < začeti
počinjati = začenjati
uzeti = vzeti
uzimati = jemati
baviti = ukvarjati
pratiti = spremljati
pokušati = poskusiti
pokušavati = poskušati
pokušavati < skušati
otvoriti = odpreti
otvarati = odpirati
zatvoriti = zapreti
sudjelovati, surađivati = sodelovati
nazvati, nazivati = imenovati
objasniti = pojasniti
objasniti < razložiti
pokrenuti = sprožiti
dovesti = pripeljati
osigurati = zagotoviti
osiguravati, jamčiti = zagotavljati
osjećati = čutiti
osjećati < počutiti
utjecati = vplivati
provoditi = izvajati
posjetiti = obiskati
shvatiti, razumjeti > razumeti
priopćiti = sporočiti
postići, dosegnuti = doseči
prihvatiti, usvojiti = sprejeti
otkriti = odkriti
otkriti < razkriti
stići = prispeti
preuzeti = prevzeti
potpisati = podpisati
smanjiti = zmanjšati
smanjiti < znižati
promijeniti = spremeniti
mijenjati = spreminjati
sadržavati, sadržati = vsebovati
stvoriti = ustvariti
stvarati = ustvarjati
razgovarati > pogovarjati[@reflexive]
razgovarati[@plain] < pogovarjati
privući = pritegniti
podnijeti = vložiti
poboljšati = izboljšati
odabrati, izabrati = izbrati
najaviti = napovedati
uzrokovati, izazvati, prouzročiti = povzročiti
brinuti = skrbeti
upozoriti = opozoriti
upozoravati = opozarjati
spomenuti = omeniti
slušati = poslušati
spriječiti = preprečiti
sresti, sastati = srečati
platiti = plačati
plaćati = plačevati
nedostajati = manjkati
izvijestiti = poročati
bojati = bati
primiti = prejeti
pridonijeti = prispevati
podsjetiti, sjetiti = spomniti
sjećati = spominjati
nastaviti, nastavljati = nadaljevati
nastavljati < nadaljevati[Tense=Pres]
iskoristiti = izkoristiti
probuditi = zbuditi
prisustvovati, nazočiti > udeležiti[@reflexive]
prisustvovati[@plain] < udeležiti
potaknuti = spodbuditi
poticati = spodbujati
podržati, poduprijeti = podpreti
podržavati, podupirati = podpirati
osnovati = ustanoviti
okrenuti = obrniti
napustiti = zapustiti
zaraditi = zaslužiti
svirati > igrati
skupiti, okupiti, prikupiti = zbrati
pobijediti = zmagati
pobijediti < premagati
odbiti = zavrniti
nastojati = prizadevati
moliti = prositi
vući = vleči
trošiti, potrošiti = porabiti
steći = pridobiti
saznati, doznati = izvedeti
provjeriti = preveriti
protiviti > nasprotovati[@plain]
protiviti[@reflexive] < nasprotovati
oporaviti > okrevati[@plain]
oporaviti[@reflexive] < okrevati
natjecati > tekmovati[@plain]
natjecati[@reflexive] < tekmovati
poginuti > umreti
podići, dignuti = dvigniti
pobjeći = pobegniti
odrediti = določiti
određivati = določati
nestati = izginiti
izgraditi = zgraditi
ispuniti = izpolniti
uvjeriti = prepričati
utvrditi, otkriti < ugotoviti
utvrditi > ugotoviti
ubrzati = pospešiti
snimiti = posneti
primijetiti, uočiti = opaziti
promatrati = opazovati
izraditi = izdelati
istraživati = raziskovati
dopustiti, dozvoliti = dovoliti
spavati = spati
spasiti > rešiti
smetati = motiti
plakati = jokati
izbjeći > izogniti[@reflexive]
izbjeći[@plain] < izogniti
izbjegavati > izogibati[@reflexive]
izbjegavati[@plain] < izogibati
šutjeti = molčati
usporediti = primerjati
uspoređivati < primerjati[Tense=Pres]
uhvatiti = ujeti
uhititi = aretirati
pucati = streljati
prijetiti = groziti
otkazati = odpovedati
osuditi = obsoditi
optužiti = obtožiti
liječiti = zdraviti
baciti = vreči
planirati = načrtovati
nadati > upati[@plain]
nadati[@reflexive] < upati
zadržati, sačuvati = ohraniti
ukloniti = odstraniti
pozvati > pozvati, povabiti, poklicati
pozvati < povabiti, pozvati
ograničiti = omejiti
obavijestiti = obvestiti
poštovati = spoštovati
prestati = prenehati
trčati > teči
voziti = voziti
sumnjati = dvomiti
vrijediti = veljati
poreći = zanikati
proglasiti = razglasiti

[ADJ]
sljedeći, idući = naslednji
budući = prihodnji
posljednji, zadnji = zadnji
prošli > prejšnji, pretekel
prošli < pretekel, minul
prethodan = prejšnji
bivši = nekdanji
brojan = številen
vlastit = lasten
zajednički, ukupan = skupen
određen = določen
značajan > pomemben
pojedini = posamezen
jedini = edin
društven = družben
sličan = podoben
privatan = zaseben
popularan, omiljen = priljubljen
unutarnji = notranji
spreman = pripravljen
internetski, mrežni = spleten
jednostavan = preprost
prirodan = naraven
otvoren = odprt
zatvoren = zaprt
daljnji = nadaljnji
sretan = srečen
ovogodišnji = letošnji
prošlogodišnji = lanski
kvalitetan = kakovosten
cijel, čitav = cel
cjelokupan = celoten
vodeći = vodilen
stručan = strokoven
povijesni = zgodovinski
postojeći = obstoječ
prosječan = povprečen
izborni = volilen
vojni = vojaški
stambeni = stanovanjski
skup = drag
jeftin = poceni
mirovinski = pokojninski
istočni = vzhoden
zapadni = zahoden
brz = hiter
uobičajen, običan = običajen
ugodan = prijeten
svakodnevan = vsakdanji
suvremen = sodoben
sigurnosni = varnosten
točan = natančen
potpun = popoln
savršen > popoln
neovisan, nezavisan = neodvisen
izravan = neposreden
bitan = bistven
redovit, redovan = reden
privremen = začasen
obiteljski = družinski
izniman = izjemen
građanski = državljanski
graničan = mejen
dječji = otroški
opasan = nevaren
žut = rumen
crven = rdeč
plav = moder
tužan = žalosten
siromašan = reven
štetan = škodljiv
opći = splošen
neobičan = nenavaden
dvostruk = dvojen
suprotan = nasproten
osjetljiv = občutljiv
nepoznat = neznan
poznat = znan
čest = pogost
tadašnji = takraten
tamošnji = tamkajšnji
sudski = soden
prljav = umazan
početan = začeten
porezni = davčen
novčan = denaren
nužan, hitan = nujen
nezaposlen = brezposeln
nuklearan = jedrski
nadležan = pristojen
prihvatljiv = sprejemljiv
pouzdan = zanesljiv
složen = zapleten
odgovarajući = ustrezen
prikladan = primeren
poljoprivredni = kmetijski
kineski = kitajski
japanski = japonski
njemački = nemški
španjolski = španski
engleski = angleški
talijanski = italijanski
mali = majhen
drven = lesen
težak < hud
