<SENTENCES>
<S><W IG="[(büyük+Adj)]" REL="[2,1,(MODIFIER)]"> Büyük </W><W IG="[(bahçe+Noun+A3sg+Pnon+Nom)(Adj+With)]" REL="[3,1,(MODIFIER)]"> bahçeli </W><W IG="[(ev+Noun+A3sg+Pnon+Nom)]" REL="[4,2,(SUBJECT)]"> ev </W><W IG="[(sat+Verb)(Verb+Pass+Pos+Past+A3sg)]" REL="[5,1,(SENTENCE)]"> satıldı </W><W IG="[(.+Punc)]" REL="[,( )]"> . </W></S>
<S><W IG="[(Ayşe+Noun+Prop+A3sg+Pnon+Nom)]" REL="[4,1,(SUBJECT)]"> Ayşe </W><W IG="[(de+Conj)]" REL="[1,1,(INTENSIFIER)]"> de </W><W IG="[((+Punc)]" REL="[,( )]"> ( </W><W IG="[(gör+Verb+Pos+Past+A3sg)]" REL="[6,1,(SENTENCE)]"> gördü </W><W IG="[(ışık+Noun+A3sg+Pnon+Acc)]" REL="[4,1,(OBJECT)]"> ışığı </W><W IG="[(.+Punc)]" REL="[,( )]"> . </W></S>
</SENTENCES>
