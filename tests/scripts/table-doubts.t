# The separator
$ printf '"Möwe";1,5\n"Fink";2,75\n' >t; sreplace --csv --in-place Möwe Meise t; cat t; printf 'day;sum, net\nMon;7\n' | ssplit --csv -f 1
"Meise";1,5
"Fink";2,75
day
Mon
$ printf 'a,b;c\nd,e;f\n' >t; ssplit --csv -f 1 --files t t; ssplit --csv --field-sep ';' -f 1 <t
ssplit: warning: t: the separator could be ',' or ';', and ',' is taken; name it with --field-sep
a
d
a
d
a,b
d,e

# Text after a closing quote gets a warning, also above the header, and is an error with --strict.
$ printf 'id,name\n1,Bo\n2,"Al \\"Bo\\" Cy"\n' >t; ssplit --csv -f id <t >/dev/null; printf '"Sales" 2024\nid,n\n1,2\n' | ssplit --csv -f n >/dev/null
ssplit: warning: line 3: the cell "\"Al \\\"Bo\\\" Cy\"" has text after its closing quote; ...
ssplit: warning: line 1: the cell "\"Sales\" 2024" has text after its closing quote; ...
$ for call in 'ssplit -f id' 'smatch zz' 'scolumn' 'sjoin +' 'suniq' 'supper'; do strbox ${call/ */} --csv --strict --no-warn $(ssplit -w -f 2- "$call") <t >/dev/null; done
ssplit: line 3: the cell ... has text after its closing quote; ...
smatch: line 3: the cell ...
scolumn: line 3: the cell ...
sjoin: line 3: the cell ...
suniq: line 3: the cell ...
supper: line 3: the cell ...
[2]
$ { seq 300000 | sformat '%d,"a"\r'; echo '0,"b"c'; } >big; for threads in 1 4; do ssplit --threads $threads --csv -f 1 <big >/dev/null; done
ssplit: warning: line 300001: the cell "\"b\"c" has text ...
ssplit: warning: line 300001: the cell "\"b\"c" has text ...

# In place, such a cell may stay, but it cannot be rewritten or dropped.
$ cp t old; edit() { "$1" --csv --in-place --no-warn "${@:2}" t; }
> edit sreplace Cy Di; edit ssplit -f id; edit ssplit -f name,id; edit slines 1-2; edit slines -v -1; edit sremove --line Al; edit scolumn; edit schain trim then upper; cmp t old
sreplace: cannot edit t: line 3: the cell ... the edit would rewrite or drop that cell, so mend it first
ssplit: cannot edit t: line 3: the cell ...
ssplit: cannot edit t: line 3: the cell ...
slines: cannot edit t: line 3: the cell ...
slines: cannot edit t: ...the cell ...
sremove: cannot edit t: line 3: the cell ...
scolumn: cannot edit t: ...the cell ...
schain: cannot edit t: step 2 (supper): line 3: the cell ...
$ sreplace --csv --in-place --in-field id 2 7 t; slines --no-warn --csv --in-place -v 2 t; cat t
sreplace: warning: t: line 3: the cell ...
sreplace: warning: the old text of 1 file is kept in ...
id,name
7,"Al \"Bo\" Cy"

# A table of one column
$ printf 'price\n3,50\n"4;5,0"\n' >t; sformat --csv '<%[price]s>' <t; ssplit --csv -f price <t; sappend --csv --in-field price € <t; ssplit --csv --field-sep , -f price --no-warn <t
<3,50>
<4;5,0>
price
3,50
"4;5,0"
price
3,50€
"4;5,0€"
price
3
"4;5,0"

# A number that is a name, and a name that stands twice
$ printf 'land,2024,2023,1\nPeru,b,a,c\n' >t; ssplit --csv -f land,2023,2024,1 <t; ssplit --csv --header -f 2023-2024 <t; supper --csv --header --in-field 2023 <t | tail -n 1
land,2023,2024,land
Peru,a,b,Peru
2024,2023
b,a
Peru,b,A,c
$ ssplit --csv -f 2024 <t >/dev/null; ssplit --csv -f 4,2- <t >/dev/null
ssplit: warning: there is no field 2024, since the first row ends with field 4; if 2024 is a name in that row, add --header
$ printf 'tel,tel,tel_2,tel\na,b,c,d\n' >t; ssplit --csv --header --json <t; sformat --csv '%[tel_4]s%[tel_2]s%[tel]s%[TEL_3]s' <t; ssplit --csv -f tel <t
{"tel":"a","tel_3":"b","tel_2":"c","tel_4":"d"}
dcab
ssplit: warning: the header has "tel" twice, and the first is taken; the second is called "tel_3", ...
tel
a

# A cell is quoted once.
$ printf '"Lee, A",=1+2,-3.5,-2+3,a;b\n' >t; sescape --csv csv <t; sescape --csv spreadsheet <t | tee u; sunescape --csv spreadsheet <u | cmp - t; schain --csv --in-field 1 escape csv <t | cmp - t
"Lee, A",=1+2,-3.5,-2+3,a;b
"Lee, A",'=1+2,-3.5,'-2+3,a;b
$ echo 'x,$A' | stemplate --csv --escape spreadsheet --set 'A==a,"b"'; sescape spreadsheet -- -3 -3,5 -1,234.50 -.5 - -3. -1.2.3 -1e3 | sjoin ' '; sunescape spreadsheet "'-3"
x,"'=a,""b"""
-3 "-3,5" "-1,234.50" -.5 '- '-3. '-1.2.3 '-1e3
-3

# A short row is no mistake if it has all the fields that the call names.
$ printf 'id,name,left\n1,ADA\n' >t; try() { "$@" <t 2>&1 >/dev/null | smatch -c 'number of cells'; }
> { try slower --csv --in-field name; try ssplit --csv --header -f 1-2; try sformat --csv '%[id]s'; try schain --csv lower --in-field name then split -f id; } | sjoin ' '
> { try ssplit --csv -f left; try ssplit --csv --header -f 2-; try slower --csv --header; try schain --csv lower --in-field name then split -f left
>   try schain --csv lower --in-field left then split -f left; try schain --csv --if A lower --in-field name then upper --in-field left; } | sjoin ' '
0 0 0 0
1 1 1 1 1 1
