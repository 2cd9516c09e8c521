$ ssplit --json , ,a,,; ssplit --json -n , ,a,,; ssplit --json -m0 , a,b; ssplit --json -rm1 aa baaa
["","a","",""]
["a"]
["a,b"]
["ba",""]
$ ssplit --json -wm1 ' a b  c '; ssplit --json -wrm1 ' a b  c '; ssplit --json -w ' '; ssplit --json -Erm1 '[0-9]+' a1b22c
["a","b  c"]
["a b","c"]
[]
["a1b","c"]
$ ssplit --json -u graphemes '' 🇩🇪é; ssplit --json --at 0 ab; ssplit --json --at 9 ab; ssplit --json --lines $'a\r\n\nb\n'
["🇩🇪","é"]
["","ab"]
["ab",""]
["a","","b",""]
$ ssplit -f -2-,1 / a/b/c; ssplit -f 2-4 , a,b; ssplit -wf 2,1 'a  b'; ssplit -if 2,1 x aXb; ssplit -o '\t' , a,b | cat -T
b/c/a
b,,
b a
bxa
a^Ib
$ ssplit -f 0 , a; ssplit -f 1-99999999999 , a; ssplit -w --lines a
ssplit: "0" is not a field list; ...
ssplit: string 1: the result would be over the size limit: ...--max-record...
ssplit: --whitespace and --lines cannot go together; leave one out
[2]
$ ssplit --complement -f 2,-1 , a,b,c,d; ssplit --complement -wf 1 'a b  c'; printf ' PID CMD\n 7 sh\n' | ssplit -wf cmd,PID
a,c
b c
CMD PID
sh 7
