$ smatch -xi STRASSE straße straßen; smatch -xE 'a|b' a ab; smatch -ig 'STRA?E*' Straßenbahn; smatch --word кот коты 'кот!'
straße
a
Straßenbahn
кот!
$ seq 30 | smatch -c -m 5 1; seq 30 | smatch -vm2 1; smatch -oi ss 'Maße SS'; smatch -E --group k '(?P<k>\w)=' 'a=1 b=2'
5
2
3
ß
SS
a
b
$ smatch -c x a; echo "$?"; smatch --bool x a; echo "$?"; yes | smatch -m0 y
0
1
false
0
[1]
# It ends at the first match, though the pipe stays open.
$ mkfifo pipe; exec 3<>pipe; { seq 400000; echo found; } >&3 & smatch -qE 'f.u\w+' <pipe
$ smatch --group 1 a a; smatch -q --files a gone
smatch: --group 1: the pattern has no such group; ...
smatch: cannot read gone: no such file or directory
[2]
$ smatch --in-field 1,3 x 'x a b' 'a x b' 'a b x'; smatch -v --in-field -1 --field-sep : x a:x x:a
x a b
a b x
x:a

# File names and line numbers are those of grep, also in a file of many blocks.
$ mkdir d; printf 'x1\nb\nx2' >d/a; seq 300000 | sreplace 777 x >d/b; : >d/c; printf 'q\nx4 x5' >d/e
> for flags in -n -c -l -on -m1 -nm2 -nm500 -cm1 -lv -cv -nv -q -lc -zn; do for n in 1 8; do
>   smatch -R --threads $n $flags x d | cmp - <(grep -H $flags x d/*) || echo "$flags"
> done; done
$ smatch --files -n x d/a d/e; smatch --files -c x d/a d/e; smatch --files -m1 x d/a d/e; echo x | smatch -Hn x; smatch -Rlz 'x4 ' d | cat -v; smatch -Rl absent d
1:x1
3:x2
2:x4 x5
3
x1
(standard input):1:x
d/e^@(no newline)
[1]
$ smatch -R --whole -m1 -oE '(?s)x.{2}b|q' d/a d/e; smatch -R --whole -c x d
d/a:x1
b
d/e:q
d/a:1
d/b:1
d/c:0
d/e:1
$ mkdir t; printf 'name,town\n"a\nb",Rome\nbo,Oslo\n' >t/1; printf 'town;name\nOslo;cy\n' >t/2; smatch -Rn --csv --in-field town Oslo t; smatch -Rl --csv --in-field town Rome t
name,town
t/1:4:bo,Oslo
t/2:2:Oslo;cy
t/1
$ for most in 0 1 2; do smatch -q -m $most a b a; echo $?; done; smatch -qv -m 1 a a; echo $?
1
0
0
1
$ for text in a b; do smatch -q --in-field 2 $text 'a b'; echo $?; done; smatch -qv --csv --in-field 2 a a,b; echo $?
1
0
0

# -N drops only the last line end, also where the last lines have no match.
$ { echo 'a1 b22'; seq 100000 | stranslate 0-9 x; } >f; smatch -NoE '[0-9]+' <f; echo .
1
22.

# Context, and the files without a match
$ seq 9 | smatch -C0 -E '2|3|5' | sjoin ,; seq 9 | smatch -A0 -C2 5 | sjoin ,; seq 9 | smatch -c -C2 5; printf 'a\r\nb\nc' | smatch --eol keep -B2 c | cat -A
2,3,--,5
3,4,5
1
a^M$
b$
c(no newline)
$ seq 5 >five; { smatch -m1 -A1 2; cat; } <five | sjoin ,; smatch -o -A1 2 <five; seq 999 | smatch --max-record 1K -B999 999
2,3,4,5
smatch: --after-context and --only-matching cannot go together; leave one out
smatch: line 284: too many lines must be held in memory: more than 1024 bytes; --max-record raises the limit
[2]
$ mkdir some; echo x >some/a; echo y >some/b; : >some/c; smatch -RL x some; smatch -RLv x some; smatch -RqL x some; echo $?; smatch -L x <some/a
some/b
some/c
some/a
some/c
0
[1]
$ mkfifo live answers; smatch -A1 -B1 b <live >answers & exec 3>live 4<answers; printf 'a\nb\n' >&3; read -r x <&4; read -r y <&4; echo c >&3; read -r z <&4; echo $x $y $z
a b c

# An empty word stands wherever no letter is near.
$ printf 'ab\n\na, b\na b\n' >words; smatch -w '' <words | sjoin '|'; smatch -Ew '' <words | sjoin '|'
|a, b
|a, b

# Beside a flag that names files, -h leaves out their names. Each file still has its own count.
$ mkdir two; printf 'a\nab\n' >two/x; echo ac >two/y; smatch -Rh a two; smatch -h --files -c a two/x two/y; smatch -R -m1 a two -hn
a
ab
ac
2
1
1:a
1:ac
$ schain -R match -h c then upper two; smatch -h | sleft 6 | slines 1
AC
smatch
$ smatch -RHh a two
smatch: --no-filename and --with-filename cannot go together; leave one out
[2]

# The gap also stands where a condition has left lines out.
$ printf 'a1\nb\n#\nc\na2\n#\na3\n' | smatch -n -C1 --unless '#' a
1:a1
2-b
--
4-c
5:a2
--
7:a3
$ printf 'a\na\n' | smatch --color always -m1 -A1 a | sescape c
\e[1;31ma\e[0m
a

# The advice on --group fits the call.
$ smatch --group 1 '(a)' a
smatch: --group 1: the pattern has no such group; groups need -E
[2]
$ smatch -E --group 1,2 '(a)(b)' xaby
smatch: --group 1,2: it takes one group; for several, write sreplace -E --changed '.*?(a)(b).*' '$1 $2'
[2]
$ sreplace -E --changed '.*?(a)(b).*' '$1 $2' xaby z
a b
