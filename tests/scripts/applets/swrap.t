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
