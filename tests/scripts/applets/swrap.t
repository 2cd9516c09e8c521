$ swrap 5 '  ab cd  efghijkl m ' '' 'a 東京都' | sappend '|'
  ab|
cd|
efghi|
jkl m|
|
a 東|
京都|
$ swrap 1 東a; swrap 2 $'ab \e[0m' | cat -v; swrap 0 a
東
a
ab^[[0m
swrap: WIDTH must be 1 or more, not 0
[2]
# No-break spaces hold words together, and a zero-width space parts them.
$ swrap 6 $'a 20\xc2\xa0km' $'a 20\xe2\x80\x87km' $'a 20\xe2\x80\xafkm' $'abc\xe2\x80\x8bdefg' | sreplace -E '[^a-z0-9]' _
a
20_km
a
20_km
a
20_km
abc_
defg
# Punctuation stays with its wide character.
$ swrap 6 大阪府。京都府 大阪「京都」
大阪
府。京
都府
大阪
「京
都」
# Only a word that no line can hold is broken.
$ swrap 10 'a ready-to-wear-coat' 'very well-known' usr/local/share abcdefghijkl-mn
a
ready-to-
wear-coat
very
well-known
usr/local/
share
abcdefghij
kl-mn
