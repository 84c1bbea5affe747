# Function words and fixed phrases, Croatian on the left. Model-written.
languages hr sl

[AUX]
biti = biti
biti[Mood=Cnd] > biti[Number=_,Person=_,Tense=_]
htjeti > biti[Tense=Fut]
biti[Person=3,Tense=Past] < biti[Mood=Cnd]
biti/AUX < biti/VERB
htjeti[Tense=Pres] < biti[Tense=Fut], biti/VERB[Tense=Fut]

[VERB]
htjeti = hoteti
moći = moči
morati = morati
smjeti = smeti
imati = imeti
nemati > imeti[Polarity=Neg]
nemati[Polarity=_] < imeti[Polarity=Neg]
trebati > potrebovati, morati
trebati < potrebovati
trebati/VERB[Mood=Ind,Tense=Pres,Person=3,Number=Sing,VerbForm=Fin,Degree=_] < treba/ADV

# Negated verbs go by their form, since a wrong tag would turn their meaning round.
[AUX]
biti[form=nisam], biti/VERB[form=nisam] > biti[Polarity=Neg,Person=1,Number=Sing]
biti[form=nisi], biti/VERB[form=nisi] > biti[Polarity=Neg,Person=2,Number=Sing]
biti[form=nije], biti/VERB[form=nije] > biti[Polarity=Neg,Person=3,Number=Sing]
biti[form=nismo], biti/VERB[form=nismo] > biti[Polarity=Neg,Person=1,Number=Plur]
biti[form=niste], biti/VERB[form=niste] > biti[Polarity=Neg,Person=2,Number=Plur]
biti[form=nisu], biti/VERB[form=nisu] > biti[Polarity=Neg,Person=3,Number=Plur]
htjeti[form=neću], htjeti/VERB[form=neću] > biti[Mood=Ind,Tense=Fut,Person=1,Number=Sing]
htjeti[form=nećeš], htjeti/VERB[form=nećeš] > biti[Mood=Ind,Tense=Fut,Person=2,Number=Sing]
htjeti[form=neće], htjeti/VERB[form=neće] > biti[Mood=Ind,Tense=Fut,Person=3]
htjeti[form=nećemo], htjeti/VERB[form=nećemo] > biti[Mood=Ind,Tense=Fut,Person=1,Number=Plur]
htjeti[form=nećete], htjeti/VERB[form=nećete] > biti[Mood=Ind,Tense=Fut,Person=2,Number=Plur]
biti[form=nisi] < biti[form=nisi], biti/VERB[form=nisi]
[VERB]
htjeti[form=neću] < hoteti[form=nočem]
htjeti[form=nećeš] < hoteti[form=nočeš]
htjeti[form=neće] < hoteti[form=noče], hoteti[form=nočeta], hoteti[form=nočejo]
htjeti[form=nećemo] < hoteti[form=nočeva], hoteti[form=nočemo]
htjeti[form=nećete] < hoteti[form=nočete]

[PRON]
ja, mi > jaz
ti, vi > ti
on, oni > on
ja < jaz[Number=Sing]
mi < jaz
ti < ti[Number=Sing]
vi < ti
on < on[Number=Sing]
oni < on
sebe = se
sebe[form=se,Case=Acc] < se[form=se]
sebe[form=sebe] < se[form=sebe]
tko = kdo
tko < kdor
što > kaj, kar
što < kaj, kar
netko = nekdo
nešto = nekaj
nitko = nihče
ništa = nič
svatko = vsakdo
išta > karkoli
svašta = marsikaj
bilo/PART što/PRON < karkoli
# A preposition and a pronoun written as one word.
za/ADP on/PRON < zame[Person=3,Number=Sing]
za/ADP oni/PRON < zame[Person=3]
za/ADP ja/PRON < zame[Person=1]
za/ADP ti/PRON < zame[Person=2]
za/ADP sebe/PRON < zase
na/ADP on/PRON < name[Person=3,Number=Sing]
na/ADP oni/PRON < name[Person=3]
na/ADP ja/PRON < name[Person=1]
u/ADP on/PRON < vame[Person=3,Number=Sing]
u/ADP oni/PRON < vame[Person=3]

[DET]
taj, ovaj > ta
taj, ovaj < ta
onaj = tisti
koji = kateri
koji/DET[Case=Nom] < ki/SCONJ
svoj = svoj
moj = moj
tvoj = tvoj
naš = naš
vaš = vaš
njegov = njegov
njezin, njen = njen
njihov = njihov
njihov < njun
naš < najin
svaki = vsak
sav = ves
sav/ADJ, sve > ves/DET
neki > nekateri, nek
neki < nekateri, nek, neki
takav, ovakav, onakav > takšen
takav < takšen, tak
kakav = kakšen
kakav < kakršen, kak
nekakav = nekakšen
nikakav, nijedan/ADJ > noben/DET
nikakav < noben, nikakršen
čiji > kateri[form=katerega]
isti/ADJ = isti/DET
isti/ADJ < enak/DET
mnogi/ADJ > številen/ADJ, mnog/DET
mnogi/ADJ < mnog/DET
nekoliko, nekoliko/ADV > nekaj/DET
nekoliko/ADV < nekaj/DET
mnogo/ADV[Degree=Pos], puno/ADV > veliko/DET
mnogo/ADV[Degree=Cmp], više/ADV > več/DET, bolj/ADV
mnogo/ADV[Degree=Sup] > največ/DET, najbolj/ADV
malo/ADV[Degree=Pos] = malo/DET
malo/ADV[Degree=Cmp] > manj/DET
malo/ADV[Degree=Sup] > najmanj/ADV
mnogo/ADV[Degree=Pos] < veliko/DET, mnogo/DET, dosti/DET
mnogo/ADV[Degree=Cmp] < več/DET, več/PART, bolj/ADV
mnogo/ADV[Degree=Sup] < največ/DET, najbolj/ADV
malo/ADV[Degree=Cmp] < manj/DET
dovoljno/ADV = dovolj/DET
previše/ADV = preveč/DET
toliko/ADV = toliko/DET
koliko/ADV = koliko/DET
pola/ADV = pol/DET

[NUM]
jedan > en
jedan < en, eden
dva > dva
oba > oba/DET
tri > trije
četiri > štirje
dva[form=dva] < dva
oba/NUM[form=oba] < oba/DET
tri[form=tri] < trije
četiri[form=četiri] < štirje
pet = pet
šest = šest
sedam = sedem
osam = osem
devet = devet
deset = deset
jedanaest = enajst
dvanaest = dvanajst
petnaest = petnajst
dvadeset = dvajset
trideset = trideset
pedeset = petdeset
sto = sto
tisuća/NOUN = tisoč/NUM

# The case on a preposition is the one that it governs.
[ADP]
u = v
u > na
na = na
na > v
u < na
za = za
sa = z
o = o
od = od
do = do
iz = iz
k = k
po = po
pod = pod
nad = nad
pri > pri
bez = brez
zbog = zaradi
radi, uslijed > zaradi
kroz = skozi
oko = okoli
oko < okrog
umjesto = namesto
unutar = znotraj
izvan = zunaj
izvan < izven
unatoč, usprkos = kljub
preko = prek
preko[Case=Gen] < preko, čez
putem > prek
pored, pokraj > poleg
osim > poleg, razen
osim < poleg, razen
od < izmed
usred = sredi
duž = vzdolž
blizu = blizu
glede = glede
protiv > proti[Case=Dat]
protiv[Case=Gen] (0.9), prema[Case=Loc] (0.1) < proti
protiv[Case=Gen] < zoper
prema > po[Case=Loc], proti[Case=Dat]
nakon, poslije, diljem > po[Case=Loc]
nakon[Case=Gen], prema < po
prije, uoči, ispred > pred[Case=Ins]
pred > pred
prije[Case=Gen], pred < pred
kod, prilikom > pri[Case=Loc]
kod[Case=Gen], u, pri < pri
između, tijekom > med[Case=Ins]
među > med
između[Case=Gen], tijekom[Case=Gen], među < med
iznad > nad[Case=Ins]
ispod > pod[Case=Ins]
iza > za[Case=Ins]
uz > ob[Case=Loc], z[Case=Ins]
uz[Case=Acc], u[Case=Acc] < ob
poput > kot/SCONJ
krajem = konec

[CCONJ]
i = in
te = ter
ili = ali
ali > vendar, ampak
no > vendar, toda
ali < vendar, toda, ampak
nego < ampak
nego > kot/SCONJ, ampak
već < temveč, marveč
ni, niti > niti
niti < niti
jer/SCONJ < saj, kajti
odnosno/ADV = oziroma/CCONJ
naime/ADV = namreč/CCONJ
dakle = torej
stoga/ADV = zato/CCONJ

[SCONJ]
da = da
jer = ker
ako = če
ukoliko > če
kao = kot
kao < kakor
iako = čeprav
premda > čeprav
iako < četudi
kad, kada > ko
kada < ko, kadar
dok > medtem/ADV ko/SCONJ, ko, dokler
dok < dokler
gdje > kjer
gdje/ADV < kjer
otkako = odkar
kako > da, kot, kako/ADV

[PART]
ne = ne
ne < ne/CCONJ
li, li/SCONJ > ali/ADV
li/PART < ali/ADV, ali/PART
i > tudi
također/ADV > tudi/PART
i, također/ADV < tudi
čak = celo
tek = šele
barem, bar = vsaj
baš > prav
još/ADV = še/PART
već/ADV = že/PART
samo/ADV = samo/PART
samo/ADV > le/PART
samo/ADV < le/PART, zgolj/PART
možda/ADV = morda/PART
gotovo/ADV, skoro/ADV = skoraj/PART
uopće/ADV = sploh/PART
naravno/ADV = seveda/PART
zapravo/ADV = pravzaprav/PART
svakako/ADV = vsekakor/PART
upravo/ADV = ravno/PART
osobito/ADV = zlasti/PART
prvenstveno/ADV = predvsem/PART
neka > naj
da/SCONJ < naj, naj/SCONJ

[ADV]
vrlo, jako, veoma = zelo
sada, sad = zdaj
sada < sedaj
danas = danes
jučer = včeraj
sutra = jutri
uvijek = vedno
nikada, nikad = nikoli
ponekad = včasih
često = pogosto
odmah = takoj
uskoro, ubrzo = kmalu
zatim, potom = nato
onda = potem
tada = takrat
ovdje, tu = tukaj
tamo, ondje = tam
negdje = nekje
zašto = zakaj
kako = kako
tako = tako
gdje > kjer/SCONJ, kje
gdje < kje
kada, kad > ko/SCONJ, kdaj
kada < kdaj
zajedno = skupaj
opet = spet
ipak > vendar/CCONJ, vseeno
međutim > vendar/CCONJ
inače = sicer/PART
lako/ADV < lahko/ADV
lako > zlahka
posto > odstotek/NOUN[Case=Gen,Number=Plur]
posto/ADV < odstotek/NOUN
primjerice > na/ADP[Case=Acc] primer/NOUN[Case=Acc,Number=Sing]
dosad = doslej
zasad = zaenkrat
natrag = nazaj
jednom = enkrat
dvaput = dvakrat
nažalost = žal
doista, zaista, stvarno = res
istodobno, istovremeno = hkrati

# Phrases. A word without a part of speech on the target side stands as written.
[ANY]
nakon što > potem/ADV ko/SCONJ
nakon/ADP što/SCONJ < potem ko
prije nego što > preden/SCONJ
prije/ADV nego/SCONJ što/SCONJ < preden/SCONJ
budući da > ker/SCONJ
zato što > ker/SCONJ
kao što > kot/SCONJ
kao i > pa/CCONJ tudi/PART
čak i > tudi/PART
molim te > prosim te
dok/SCONJ < medtem ko
nakon/ADP što/SCONJ < po tem "," ko
više od > več/DET kot/SCONJ
manje od > manj/DET kot/SCONJ
mnogo/ADV[Degree=Cmp] od/ADP < več kot
malo/ADV[Degree=Cmp] od/ADP < manj kot
još uvijek > še/PART vedno/ADV
u veza sa > v/ADP zveza/NOUN z/ADP
sa obzir na > glede/ADV na/ADP
sa/ADP[Case=Ins] obzir/NOUN[Case=Ins,Number=Sing] na/ADP < glede na
bez obzir na > ne/PART glede/ADV na/ADP
u međuvrijeme > medtem/ADV
u/ADP[Case=Loc] međuvrijeme/NOUN[Case=Loc,Number=Sing] < medtem/ADV
ovaj[form=ove] godina[form=godine] > letos/ADV
ovaj/DET[form=ove,Case=Gen,Gender=Fem,Number=Sing] godina/NOUN[Case=Gen,Number=Sing] < letos/ADV
prošli/ADJ[form=prošle,Case=Gen,Gender=Fem,Number=Sing] godina/NOUN[Case=Gen,Number=Sing] < lani/ADV
prvi/ADJ[form=prvi,Case=Acc,Gender=Masc,Number=Sing] put/NOUN[Case=Acc,Number=Sing] = prvič/ADV
sve dok > dokler/SCONJ
nego što > kot/SCONJ
što se tiče > glede/ADP[Case=Gen]
bilo koji > kateri/DET koli/PART
bilo kakav > kakršen/DET koli/PART
bilo tko > kdo/PRON koli/PART
bilo[form=bilo] što/PRON > kar/PRON koli/PART
hvala na > hvala/NOUN za/ADP[Case=Acc]
hvala/NOUN na/ADP[Case=Loc] < hvala za
kod kuća[form=kuće] > doma/ADV
riječ[form=riječ] je o, je riječ[form=riječ] o > gre za/ADP[Case=Acc]
raditi/VERB[@reflexive] o/ADP[Case=Loc] < iti/VERB[form=gre] za/ADP, iti/VERB[form=šlo] za/ADP
na/ADP primjer/NOUN < na primer
čak/PART i/PART ako/SCONJ < tudi če
zato/ADV što/SCONJ < zato "," ker, zato ker
i/PART daleko/ADV[form=dalje] < še naprej
i dalje > še/PART naprej/ADV
vanjski/ADJ posao/NOUN = zunanji/ADJ zadeva/NOUN
