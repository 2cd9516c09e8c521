# --ignore-accents finds both forms, covers whole graphemes, and leaves all other bytes alone.
$ printf 'Mu\u0308nchen, München; Munchen Minchen e\u0301\r\n' >f; sreplace --in-place --fatal-warnings --ignore-accents München X f; cat -v f
X, X; X Minchen eM-LM-^A^M
$ snorm nfd 서울 설 йод が | smatch -c --ignore-accents -f <(printf '서\nиод\nか\n'); smatch -oi --ignore-accents strasse 'die Sträße'
1
Sträße
$ e=$'e\u0301'; smatch --color always --ignore-accents e "${e}t" | cat -v; smatch -cw --ignore-accents ete "${e}té" étés; smatch -cx --ignore-accents é e "$e" ee
^[[1;31meM-LM-^A^[[0mt
1
2
$ e=$'e\u0301'; scount --ignore-accents e "é${e}e"; sindex -r --ignore-accents e "$e${e}x"; ssplit -r -m 1 --json --ignore-accents e "aébéc"; sremove --nth 2 --ignore-accents e "é${e}e"
3
2
["aéb","c"]
ée
$ e=$'e\u0301'; strim --ignore-accents -c e "${e}taé$e"; strim -i --ignore-accents --prefix E --suffix é "${e}te"; strim --ignore-accents -sc é "a${e}eb"
ta
t
a b
$ suniq -i --ignore-accents Zoë ZOE $'zoe\u0308' Zoa; smax --ignore-accents é f; smin --natural --ignore-accents é10 e9; scompare --ignore-accents --eq Zoe Zoë Zoé Zo
Zoë
Zoa
f
e9
Zoë
Zoé
$ printf 'a,é\né,b\n' | smatch --csv --in-field 2 --ignore-accents e; echo 'é é' | schain --in-field 2 replace --ignore-accents e x then upper
a,é
é X

# Turkish: case is folded first, and an I with a mark is the letter that they make.
$ smatch -i --lang tr ırmak IRMAK İRMAK irmak; suniq -i --lang az İl il Il ıl; strim -i --lang tr -c ı IiI; smatch -ci --lang de i I
IRMAK
İl
Il
i
1
$ smatch -ci --lang tr --ignore-accents izmir İzmir $'I\u0307zmir' Izmir; scasefold --lang tr IŞIK İL; scasefold --lang lt IÌ
2
ışık
il
iì

# What does not go together
$ smatch --ignore-accents -E a a; smatch -gi --lang tr a a; sreplace --ignore-accents --each-case a b a; schain --raw uniq --ignore-accents a; smatch --lang tr a a; smin -i --lang 1 a
smatch: --ignore-accents works on plain patterns, and so cannot go with -E, --regex; leave one out
smatch: --lang works on plain patterns, and so cannot go with -g, --glob; leave one out
sreplace: --ignore-accents works on plain patterns, and so cannot go with --each-case; leave one out
schain: step 1 (suniq): --ignore-accents and --raw cannot go together; leave one out
smatch: --lang needs --ignore-case
smin: "1" is not a language tag; ...
[2]
$ printf 'a\n\u0301\n' >list; smatch --ignore-accents $'\u0301' a; smatch --ignore-accents -f list a; strim --ignore-accents -c $'\u0301' a
smatch: the pattern has nothing but marks, ...
smatch: list: line 2: the pattern has nothing but marks, ...
strim: --chars has nothing but marks, which --ignore-accents ignores
[2]

# A pattern that the input has in the other form is a doubt.
$ printf 'München\nMu\u0308nchen\n' >f; sreplace --in-place --fatal-warnings München Munich f; smatch -c Munich <f
sreplace: warning: f: line 2: the input has OLD in another normal form, which looks the same but does not match; add --ignore-accents, or put the input in one form with snorm
sreplace: cannot edit f: the edit is in doubt, ...
0
[1]
$ warns() { "$@" 2>&1 >/dev/null | smatch -c 'normal form'; }; u=$'u\u0308'; printf 'x\nü\n' >list; printf '%s\n' ü "$u" >both
> { warns smatch "$u" ü; warns smatch -i Ü <f; warns smatch -f list <f; warns ssplit ü <f; warns strim --prefix ü <f; warns smatch --whole ü <f
>   warns schain --if n trim then remove ü <f; warns smatch 서 "$(snorm nfd 서울)"; } | sjoin ' '
> { warns sreplace ü "$u" <f; warns sreplace "$u" ü <f; warns smatch --ignore-accents ü <f; warns smatch -E ü <f; warns smatch -f both <f
>   warns smatch ü München; warns smatch 서 "$(snorm nfd 설)"; warns smatch -i ǰ $'j\u030c'; } | sjoin ' '
1 1 1 1 1 1 1 1
0 0 0 0 0 0 0 0

# Only the first 64 KiB of each input count.
$ warns() { "$@" 2>&1 >/dev/null | smatch -c 'normal form'; }; { srepeat 65530 a; printf 'u\u0308\n'; } >early; { srepeat 65540 a; printf 'u\u0308\n'; } >late
> { warns smatch ü <early; warns smatch --files ü late early; warns smatch ü <late; cat late early | warns smatch ü; } | sjoin ' '
1 1 0 0
