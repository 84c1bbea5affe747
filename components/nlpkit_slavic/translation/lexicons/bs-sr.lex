# Words that Bosnian and Serbian share against Croatian. Model-written.
languages sl hbs

[NOUN]
januar > januar
februar > februar
marec > mart
april > april
maj > maj
junij > jun
julij > jul
avgust > avgust
september > septembar
oktober > oktobar
november > novembar
december > decembar
tisoč/NUM > hiljada/NOUN
milijon > milion
teden > sedmica
vlak > voz
letališče > aerodrom
letalo > avion
univerza > univerzitet
gledališče > pozorište
glasba > muzika
tovarna > fabrika
zgodovina > historija
stoletje > vijek
sistem > sistem
podjetje > preduzeće
gospodarstvo > privreda
nogomet > fudbal
računalnik > računar
zdravnik > ljekar
znanost > nauka
znanstvenik > naučnik
odstotek > procenat
evro > evro
borza > berza
točka > tačka
družina > porodica
raven > nivo
pogoj > uslov
poročilo > izvještaj
paradižnik > paradajz
lekarna > apoteka
hladilnik > frižider
kopalnica > kupatilo
veleposlaništvo > ambasada
veleposlanik > ambasador
zgodovinar > historičar
upokojenec > penzioner
pokojnina > penzija
potek > tok
strežnik > server
Evropa/PROPN > Evropa/PROPN
Španija/PROPN > Španija/PROPN
Romunija/PROPN > Rumunija/PROPN

[ANY]
sodelovati/VERB > učestvovati, sarađivati
organizirati/VERB > organizovati
tudi/PART > i, takođe/ADV
med/ADP[Case=Ins] > između[Case=Gen], tokom[Case=Gen], među
kdo/PRON[Case=Nom] > ko[form=ko]
nekdo/PRON[Case=Nom] > neko[form=neko]
nihče/PRON[Case=Nom] > niko[form=niko]
kaj/PRON[form=kaj] > šta[form=šta]
