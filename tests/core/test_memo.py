from nlpkit.memo import Memo


def test_a_value_is_computed_once_until_the_memo_is_full():
    asked = []
    memo = Memo(lambda key: asked.append(key) or key * 2, size=2)
    assert [memo[key] for key in "aabbca"] == ["aa", "aa", "bb", "bb", "cc", "aa"]
    assert (asked, len(memo)) == (["a", "b", "c", "a"], 2)


def test_a_key_can_stand_for_several_arguments():
    assert Memo.of_arguments(str.removesuffix).each([("knjige", "e"), ("a", "b")]) == ["knjig", "a"]


def test_a_batch_computes_only_its_new_keys_and_may_outgrow_the_memo():
    batches = []
    memo = Memo(str.upper, size=3)

    def compute_all(keys):
        batches.append("".join(keys))
        return map(str.upper, keys)

    found = [memo.each_at_once(keys, compute_all) for keys in ("aba", "bcdec", "a", "a")]
    assert list(map("".join, found)) == ["ABA", "BCDEC", "A", "A"]
    assert batches == ["ab", "cde", "a"]
