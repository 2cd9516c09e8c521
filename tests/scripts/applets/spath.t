$ for part in base dir ext stem clean; do spath $part a/b.tar.gz/ .rc / '' .. d.x/f. //a//b | sjoin '|'; done
b.tar.gz|.rc|/||..|f.|b
a|.|/|.|.|d.x|//a
gz||||||
b.tar|.rc|/||..|f|b
a/b.tar.gz|.rc|/|.|..|d.x/f.|/a/b
