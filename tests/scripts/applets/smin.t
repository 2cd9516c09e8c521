$ smin b '' a | wc -c; smin -i STRASSE straße z; smin </dev/null
1
STRASSE
[1]
$ smin --numeric 10 9 9.5; smin --natural v1.10 v1.9; smin --in-field 2 'a z' 'b y'
9
v1.9
b y
