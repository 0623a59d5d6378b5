from relnet.support.sets import Sets


def test_joining_two_members_joins_their_sets_but_not_in_a_copy():
    sets = Sets()
    sets.join("a", "b")
    sets.join("c", "d")
    before = sets.copy()
    sets.join("b", "d")
    assert [sets.find(item) for item in "abcde"] == list("aaaae")
    assert [before.find(item) for item in "abcde"] == list("aacce")
