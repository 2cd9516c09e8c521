# One block of each input, without its markers
$ printf 'a\n=1\nb\n=2\nc\n=3\n' >f; slines --after = --before = <f; slines --after =3 <f; slines --before =2 <f | sjoin ,; slines -v --after =1 --before =3 <f | sjoin ,
b
a,=1,b
a,=1,=3
$ supper --files --after =2 --before none f f | sjoin ,; supper --after = --if c <f | sjoin ,; spad --after =2 -c . auto <f | sjoin ,; slines --after = -- = x
a,=1,b,=2,C,=3,a,=1,b,=2,C,=3
a,=1,b,=2,C,=3
a,=1,b,=2,c.,=3
x
$ seq 300000 >big; { slines --after '^299998$' --before '^3'; } <big; { slines --after '^2$' --before '^4$'; head -n 1; } <big
299999
3
5

# A missing --after is an error, and leaves a file as it is
$ echo '## [1.2]' >g; slines --in-place --after '## [1.2]' g f; cat g; slines --after x --in-lines 1 <f; slines --after x </dev/null
slines: cannot edit g: --after '## [1.2]' matches no line; it does occur as plain text, so put \Q before it
slines: cannot edit f: --after '## [1.2]' matches no line
## [1.2]
slines: --after 'x' matches no line
slines: --after 'x' matches no line
[2]
$ slines --files --after =2 g f g; scolumn --after x <g; schain upper then lines --after x <g
slines: g: --after '=2' matches no line
c
=3
slines: g: --after '=2' matches no line
## [1.2]
scolumn: --after 'x' matches no line
schain: step 2 (slines): --after 'x' matches no line
[2]
$ mkdir d; cp f g d; slines -R --after =2 d; slines -R --in-place --verbose --after =2 d; cat d/f d/g; slines -R --after =3 d/g d
c
=3
slines: changed d/f
slines: 1 of 2 files changed
c
=3
## [1.2]
slines: d/g: --after '=3' matches no line
[2]
$ supper --after a --since b; supper --before a --until b
supper: --after and --since cannot go together; leave one out
supper: --before and --until cannot go together; leave one out
[2]

# A call that selects, counts or joins sees only the chosen lines
$ printf 'x1\n[a]\nx2\ny\nx2\n' >t; smatch -n --since '^\[a' x <t; sjoin --if x , <t; scount --total --in-lines 2- x <t; suniq -c --unless y --after a <t; smin --if x <t; sreplace --changed --in-lines -2- x z <t
3:x2
5:x2
x1,x2,x2
2
2	x2
x1
z2
$ smatch --files -m1 --in-lines 2- x t t; smatch --files -cH --after a x t t; smatch -n -B1 --unless y x2 <t; seq 300000 | smatch -n --in-lines 299990- -E '99$'
x2
t:2
t:2
2-[a]
3:x2
--
5:x2
299999:299999
$ printf 'k,v\na,1\nb,2\n' | smatch --csv --in-field v --unless a -E .; printf 'a,1\nb,2\n' | schain --csv join --if a , then upper
k,v
b,2
A,1
$ sjoin --in-place --if x , t; suniq --in-place --if x t; schain --if x match 1 <t; cat t | sjoin ,
sjoin: with --if, a call that selects or joins records sees only the chosen ones, so the rest of the file would be lost; use --files and a new file
suniq: with --if, a call that selects or joins records sees only the chosen ones, so the rest of the file would be lost; use --files and a new file
schain: step 1 (smatch): --if before the first step cannot confine steps that select, join, count or hold records; put it on one step
x1,[a],x2,y,x2
