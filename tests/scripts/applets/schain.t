$ schain replace then else then upper -- then; schain -- split -- -x then len a-xbc; schain upper -- ; schain trim ' then ' then
ELSE
1
2
then
then
$ printf 'a\nb\0' | schain -z --eol lf upper then escape c; printf 'a\r\n' | schain upper then append '!' | cat -v
A\nB
A!^M
$ yes | schain upper then match -m2 Y then join ,; schain match x then upper a; echo "$?"; schain format '%s=%s' then upper a b
Y,Y
0
A=B
$ printf '1\nx\n' | schain trim then convert int then join ,
1
schain: step 2 (sconvert): line 2: "x" is not a number
[2]
$ schain trim then; schain upper -z; schain uper; schain pad x
schain: a STEP is missing; ...
schain: step 1 (supper): -z is a flag of the whole chain, and goes before the first step; ...
schain: unknown applet "uper"; did you mean upper? ...
schain: step 1 (spad): WIDTH must be ...
[2]
# A step that reads no input ignores what the one before it writes.
$ schain format a then format b; schain format a then match -m0 a
b
[1]

# A last line that has no line end stays in its own file, also after a step that splits lines.
$ printf 'a b' >one; printf 'c d\n' >two; schain --threads 1 --in-place wrap 1 then upper one two; sescape --whole --raw c <one; cat two
A\nB
C
D

# The steps after one that reads nothing still have an input that ends.
$ schain format x then insert y; schain format x then lines -1; schain match -cm0 a then column --in-lines -2-
x
y
x
0
