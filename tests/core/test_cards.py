from nlpkit.cards import Card


def test_a_card_gives_the_licence_notes_of_its_data():
    licence = Card(title="t", summary="s", data=["raw/sl.txt"]).to_markdown().split("## Licence")[1]
    assert "CC BY-NC-SA" in licence
