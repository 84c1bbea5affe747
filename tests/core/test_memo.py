from nlpkit.memo import Memo


def test_a_value_is_computed_once_until_the_memo_is_full():
    asked = []
    memo = Memo(lambda key: asked.append(key) or key * 2, size=2)
    assert [memo[key] for key in "aabbca"] == ["aa", "aa", "bb", "bb", "cc", "aa"]
    assert (asked, len(memo)) == (["a", "b", "c", "a"], 2)
