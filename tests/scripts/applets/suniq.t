$ printf 'a\r\n\nb\na\n\nA' | suniq | sjoin ,; suniq -dc b a a b c b | sreplace -e '\t' :; suniq -di Maß x MASS; suniq --in-field 1,2 --field-sep , ab,c a,bc ab,c,d
a,,b,A
3:b
2:a
Maß
ab,c
a,bc
$ printf 'id,town\n1,Oslo\n2,"Oslo"\n3,town\n' | suniq --csv --in-field town; { seq 200000; seq 300000; } | suniq | cmp - <(seq 300000)
id,town
1,Oslo
3,town
$ coproc suniq; printf 'a\na\n' >&"${COPROC[1]}"; read -rt 60 line <&"${COPROC[0]}"; echo "$line"
a
$ yes | head -n 9999 | suniq --max-record 9; seq 99 | suniq --max-record 3
y
1
2
3
suniq: line 4: the input must be held whole, and is too long: ...--max-record...
[2]

# In place, each file loses its own repeated lines
$ printf 'b\r\na\r\nb\r\n' >one; printf 'a\nA' >two; suniq -i --in-place one two; cat -A one two; suniq -c --in-place one; suniq -d --diff one
b^M$
a^M$
a$
suniq: --in-place: --count measures or selects, so the file's text would be lost; use --files and a new file
suniq: --diff: --repeated measures or selects, so the file's text would be lost; use --files and a new file
[2]
