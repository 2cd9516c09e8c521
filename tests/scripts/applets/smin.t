$ smin b '' a | wc -c; smin -i STRASSE straße z; smin </dev/null
1
STRASSE
[1]
