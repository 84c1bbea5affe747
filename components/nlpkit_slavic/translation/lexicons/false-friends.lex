# Words whose look-alike in the other language means something else. Croatian is on the left.
# Model-written.
languages hr sl

[NOUN]
godina = leto
ljeto = poletje
grad > mesto
grad, mjesto < mesto
dvorac = grad
mjesto > mesto, kraj
mjesto < kraj
kraj = konec
rad = delo
djelo > delo, dejanje
djelo < dejanje
dio = del
posao > delo, posel
vrijeme > čas, vreme
vrijeme < čas, vreme
sat = ura
riječ = beseda
stvar = stvar
dijete = otrok
život = življenje
životinja = žival
stol = miza
stolica = stol
trg > trg
tržište = trg
društvo = družba
tvrtka, društvo < družba
obitelj = družina
zrak = zrak
zraka = žarek
vrata = vrata
vrat = vrat
prozor = okno
zahod > stranišče
zapad = zahod
istok = vzhod
ponos = ponos
prilika = priložnost
slovo = črka
oproštaj = slovo
stanica > postaja, celica
stanica < celica, postaja
stranica > stran
strana = stran
sud = sodišče
bačva = sod
vlada = vlada
vlast = oblast
ured = urad
uloga = vloga
ulog > vložek
odgovor = odgovor
val = val
rat = vojna
vojska = vojska
pravo = pravica
pravda > pravičnost
zemlja > država, zemlja
zemlja < zemlja, dežela
stopa = stopnja
iskustvo = izkušnja
pozornost, pažnja = pozornost
postupak = postopek
napredak = napredek
brak > zakon
bod > točka
selo = vas
šuma = gozd
planina = gora
otok = otok
kosa[Number=Sing] > las[Number=Plur]
leđa > hrbet[Number=Sing]
novine > časopis[Number=Sing]
novine[Number=Plur] < časopis, časnik
časopis = revija
izbor[Number=Plur] > volitev
izbor[Number=Sing] = izbira
izbor < volitev
žena > ženska, žena
žena < ženska, žena
muškarac = moški
muž = mož
igrač = igralec
glumac > igralec

[VERB]
raditi = delati
čitati = brati
pročitati = prebrati
brati > nabirati
znati > vedeti, znati
znati < vedeti, znati
reći > reči, povedati, dejati
kazati > povedati, dejati
kazati[Tense=Pres] > praviti
reći < reči, povedati, dejati
kazati < praviti
pokazivati = kazati
pitati = vprašati
tražiti > iskati, zahtevati
tražiti < iskati
čuti = slišati
značiti = pomeniti
ostaviti = pustiti
zaustaviti = ustaviti
obećati = obljubiti
voljeti > ljubiti
držati = držati
spremiti > shraniti
pripremiti = pripraviti
nositi = nositi
zaboraviti = pozabiti
vjerovati = verjeti
rasti = rasti
koristiti > uporabljati
koristiti < uporabljati, uporabiti
obaviti = opraviti
obavljati = opravljati

[ADJ]
vrijedan = vreden
važan = pomemben
ponosan = ponosen
zanimljiv = zanimiv
loš = slab
slab > šibek
slab < šibek
jak, snažan = močen
prost > vulgaren
slobodan = prost
slobodan < svoboden
stran = tuj
smiješan = smešen
ozbiljan = resen
siguran > varen (0.5), prepričan (0.5)
siguran < varen
služben = uraden
vanjski = zunanji
osoban = oseben
različit = različen
godišnji = leten
ljetni = poleten
gradski = mesten
radni = deloven
