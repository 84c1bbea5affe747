# Words in which Serbian differs from Bosnian too. Model-written. They are given in ijekavian,
# like the rest, and sr-spelling.rules then changes the yat.
languages sl sr

[NOUN]
teden > nedjelja
zgodovina > istorija
zgodovinar > istoričar
kruh > hljeb
napaka > greška
riž > pirinač
korenje > šargarepa
fižol > pasulj
žlica > kašika
zrak > vazduh
otok > ostrvo
sol[Case=Nom,Number=Sing] > so[form=so]
porcelan > porcelan
občina > opština
kava > kafa
varnost > bezbjednost
obramba > odbrana
sodnik > sudija[Gender=Masc]
šport > sport
Betlehem/PROPN > Vitlejem/PROPN
Ciper/PROPN > Kipar/PROPN

[ADJ]
splošen > opšti
zgodovinski > istorijski

[ADV]
včeraj > juče
