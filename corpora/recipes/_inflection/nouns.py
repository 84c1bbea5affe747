"""Common nouns whose forms no analogy gives."""

from collections.abc import Iterator

from corpora.recipes._dialogue.words import Word
from corpora.recipes._inflection.cells import CASES, in_cell
from nlpkit.sentence import MISSING

# The lemma, the gender and number, and the six cases. A dash leaves a form to the generator.
_NOUNS = {
    "hr": """
        anđeo ms anđeo anđela anđelu - anđelu anđelom
        anđeo mp anđeli anđela anđelima anđele anđelima anđelima
        baka fs baka bake baki baku baki bakom
        decembar ms decembar decembra decembru - decembru decembrom
        doba ns doba doba dobu doba dobu dobom
        kancelar ms kancelar kancelara kancelaru - kancelaru kancelarom
        kći fs kći kćeri kćeri kćer kćeri kćeri
        kći fp kćeri kćeri kćerima kćeri kćerima kćerima
        lopov ms lopov lopova lopovu - lopovu lopovom
        mozak ms mozak mozga mozgu - mozgu mozgom
        novembar ms novembar novembra novembru - novembru novembrom
        oko ns oko oka oku oko oku okom
        oktobar ms oktobar oktobra oktobru - oktobru oktobrom
        pas mp psi pasa psima pse psima psima
        pepeo ms pepeo pepela pepelu - pepelu pepelom
        pile ns pile pileta piletu pile piletu piletom
        pomoć fs pomoć pomoći pomoći pomoć pomoći pomoći
        predio ms predio predjela predjelu - predjelu predjelom
        rođak mp rođaci rođaka rođacima rođake rođacima rođacima
        septembar ms septembar septembra septembru - septembru septembrom
        tlo ns tlo tla tlu tlo tlu tlom
        zaštitar ms zaštitar zaštitara zaštitaru - zaštitaru zaštitarom
    """,
    "sl": """
        dan ms dan dneva dnevu - dnevu dnem
        hči fs hči hčere hčeri hčer hčeri hčerjo
        hči fp hčere hčera hčeram hčere hčerah hčerami
        ladja fp ladje ladij ladjam ladje ladjah ladjami
        las mp lasje las lasem lase laseh lasmi
        mati fs mati matere materi mater materi materjo
        mati fp matere mater materam matere materah materami
        oko ns oko očesa očesu oko očesu očesom
        oko fp oči oči očem oči očeh očmi
        stvar fs stvar stvari stvari stvar stvari stvarjo
    """,
}


def noun_forms(lang: str) -> Iterator[Word]:
    for line in _NOUNS[lang].strip().splitlines():
        lemma, kind, *forms = line.split()
        for case, form in zip(CASES, forms, strict=True):
            if form != "-":
                yield Word(form, lemma, "NOUN", f"Nc{kind}{case}", in_cell(MISSING, kind + case))
