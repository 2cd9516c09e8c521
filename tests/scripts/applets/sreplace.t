$ sreplace -E '(?P<n>\d+)' '${n}$$${1}0' a1; sreplace -E 'x*' - axb; sreplace -Ee , '\t' a,b | cat -T; sreplace -m0 a b a
a1$10
-a-b-
a^Ib
a
$ printf 'a\nb\r\nab' | sreplace --changed b c | cat -v
c^M
ac(no newline)
$ sreplace -i --word ﬁ x 'FI fin'; sreplace -e '\xa9' c $'é\xa9' 2>/dev/null; sreplace --raw -e '\xa9' '\xa8' é
x fin
éc
è
$ sreplace -E a '$x' a; sreplace -E 'a(?=b)' x a; srepeat 2000 a | sreplace --max-record 1M a "$(srepeat 2000 b)"
sreplace: the $ at "$x" names no group; write $1, ${1} or ${name}, or $$ for a dollar sign
sreplace: bad regex: ...RE2...
sreplace: line 1: the result would be over the size limit: ...
[2]
$ for n in 1 2 3 4 -1 -3 -4; do sreplace --nth $n a X banana; done; printf 'aa\r\na\naaa\n' | sreplace --nth 2 a X | cat -v
bXnana
banXna
bananX
banana
bananX
bXnana
banana
aX^M
a
aXa
$ sreplace --nth -2 -E '(\d)(\w)' '$2$1' '1a 2b 3c'; sreplace --nth -1 -E 'x*' - ab; sreplace --nth 2 -E 'x*' - ab; sremove --nth -1 , 1,2,3
1a b2 3c
ab-
a-b
1,23
$ printf 'a\naa\n' | sreplace --nth 2 --changed a X; sreplace --nth 2 --must-match a X a
aX
a
[1]
$ sreplace --nth 0 a b a; sreplace --nth 1 -m 1 a b a; sremove --line --nth 1 a a
sreplace: --nth cannot be 0; the first match is 1, and the last is -1
sreplace: ...--nth...
sremove: ...--nth...
[2]
$ sreplace -E '(?P<key>\w+)=(\w+)(!)?' '${key:kebab} ${1:title} ${2:upper}${3:pascal} ${0:lower}' maxSize=groß
max-size Maxsize GROSS maxsize=groß
$ sreplace -E a '${0:loud}' a; sreplace -E a '${1:upper}' a; sreplace a '${0:upper}' a
sreplace: in ${0:loud}, "loud" is no style; use one of upper, lower, title, snake, kebab, ...
sreplace: ${1:upper} names a group that the regex lacks: ...
${0:upper}
$ sreplace --each-case userName account-id 'user_name user-name userName UserName USER_NAME username'; sreplace --each-case cat big_cat 'cat Cat CAT'
account_id account-id accountId AccountId ACCOUNT_ID username
big_cat BigCat BIG_CAT
$ for flag in --word -m1 --nth=-2; do sreplace --each-case $flag cat dog 'Cats cat CAT'; done; sreplace --each-case --in-field 2 cat dog 'cat Cat'
Cats dog DOG
Dogs cat CAT
Cats dog CAT
cat Dog
$ printf 'x\nCAT\ny\ncat\n' | sreplace --each-case --changed cat dog; sreplace --each-case --must-match cat dog cAt
DOG
dog
cAt
[1]
$ sreplace --each-case _ a x; sreplace --each-case a + x; sreplace --each-case -E a b x; sreplace --each-case -i a b x
sreplace: OLD has no letter or digit; --each-case needs a name such as user_name
sreplace: NEW has no letter or digit; --each-case needs a name such as user_name
sreplace: ...--each-case...
sreplace: ...--each-case...
[2]

# A word boundary knows all letters, all matches take linear time, and a huge regex is refused.
$ sreplace -E '\bcaf\b|\bAPI\b' X 'café caf のAPIを'; srepeat 300000 a | sreplace -E 'a.*b|a' xy | slen; sreplace -E "$(srepeat 200 '.{1000}')" x a
café X のXを
600000
sreplace: the regex is too large: ... more than 150000 parts; ...
[2]

# Words in capitals, and a name of one word
$ sreplace --each-case userID accountID 'userID GetUserID userId user_id userIDs userIDList userIDLE USERID'; sreplace --each-case http_client web_client 'HTTPClient XHTTPClient'
accountID GetAccountID accountId account_id accountIDs accountIDList userIDLE USERID
WebClient XHTTPClient
$ sreplace --each-case user_id owner_id userID; sreplace --each-case USER_ID OWNER_KEY UserID; sreplace --each-case http_client URLReader 'HTTPClient HttpClient'; sreplace --each-case cart basketItem 'cart cartSize cart_size Cart'
ownerID
OwnerKey
URLReader UrlReader
basket_item basketItemSize basket_item_size BasketItem

# --group replaces one group with plain text. A match without it does not count.
$ v='p$$w$1\1&'; printf 'k=old\r\nj=old\n' | sreplace -E --group 1 '^k=(.*)' "$v" | cat -v; sreplace -E --group 0 'a+' '$0' baab
k=p$$w$1\1&^M
j=old
b$0b
$ try() { sreplace -E --group n "$@" 'v(?P<n>\d*x)?' 7 'v v1x v v22x vx'; }; try; try -m 1; try --nth 2; try --nth -1; sreplace -E --group 1 '(\d*)-' N 'a- 1-'
v v7 v v7 v7
v v7 v v22x vx
v v1x v v7 vx
v v1x v v22x v7
aN- N-
$ sreplace -E --must-match --group 1 'a(b)?' x a; echo $?; sreplace --group 0 a b a; sreplace -E --group 2 '(a)' b a
a
1
sreplace: --group 0: the pattern has no such group; groups need -E
sreplace: --group 2: the pattern has no such group; it has 1
[2]
