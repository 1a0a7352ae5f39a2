"""Text encodings."""

from tests.support.reading import HEAD


def test_another_code_page_is_read_when_it_is_named(read):
    assert read((HEAD + "2021-03-01,Москва,1").encode("cp1251"), encoding="cp1251").regions[0].id == "Москва"
